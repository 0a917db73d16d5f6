import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { editor } from './database.ts';
import type { Database } from './database.ts';

function routes(prisma: Database, id: number, url: URL): Record<string, () => Promise<unknown>> {
  const include = { comments: { select: { id: true, text: true } } };
  const days = Number(url.searchParams.get('days') ?? 30);
  return {
    'GET /posts': () => prisma.post.findMany({ include }),
    'DELETE /posts/:id': () => prisma.post.delete({ where: { id } }),
    'DELETE /comments/:id': () => prisma.comment.delete({ where: { id } }),
    'GET /trash': () => prisma.$onlyDeleted().post.findMany({ orderBy: { deletedAt: 'desc' } }),
    'POST /trash/:id/restore': () => prisma.post.restore({ where: { id }, include }),
    'DELETE /trash': () => prisma.post.prune({ before: new Date(Date.now() - days * 86_400_000) }),
  };
}

const statuses: Record<string, number> = { P2025: 404, INVALID_ARGUMENT: 400 };

/** Serves the blog as JSON, on the loopback address. */
export async function serve(prisma: Database, port: number) {
  const server = createServer((request, response) => {
    const reply = (status: number, body: unknown) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    editor.run(String(request.headers['x-editor'] ?? 'anonymous'), async () => {
      try {
        const url = new URL(request.url!, 'http://localhost');
        const id = Number(/\d+/.exec(url.pathname)?.[0]);
        const name = `${request.method} ${url.pathname.replace(/\d+/, ':id')}`;
        const route = routes(prisma, id, url)[name];
        if (route) reply(200, await route());
        else reply(404, { error: `There is no route ${name}` });
      } catch (error) {
        const { code = 'INTERNAL' } = error as { code?: string };
        if (!statuses[code]) console.error(error);
        reply(statuses[code] ?? 500, { error: code });
      }
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
