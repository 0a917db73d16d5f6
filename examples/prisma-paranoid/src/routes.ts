import type { Database } from './database.ts';

/** What a signed-in user can do. In this small blog, every user is an editor. */
export function routes(
  prisma: Database,
  email: string,
  url: URL,
): Record<string, () => Promise<unknown>> {
  const id = Number(/\d+/.exec(url.pathname)?.[0]);
  const days = Number(url.searchParams.get('days') ?? 30);
  const include = { comments: { select: { id: true, text: true } } };
  return {
    'GET /posts': () => prisma.post.findMany({ include }),
    'DELETE /posts/:id': () => prisma.post.delete({ where: { id } }),
    'DELETE /comments/:id': () => prisma.comment.delete({ where: { id } }),
    'GET /trash': () => prisma.$onlyDeleted().post.findMany({ orderBy: { deletedAt: 'desc' } }),
    'POST /trash/:id/restore': () => prisma.post.restore({ where: { id }, include }),
    'DELETE /trash': () => prisma.post.prune({ before: new Date(Date.now() - days * 86_400_000) }),
    'DELETE /me': () => prisma.user.delete({ where: { email } }),
    async 'GET /invoices'() {
      const invoices = await prisma.invoice.findMany({ include: { customer: true } });
      return invoices.map(({ cents, customer }) => ({ cents, customer: customer.email }));
    },
  };
}
