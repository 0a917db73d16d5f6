const live = { deletedAt: null };
const orderBy = { id: 'asc' };

/** 200 users, 2,000 posts and 10,000 comments, with one row in seven deleted. */
export async function seed(prisma) {
  const rows = (count, make) =>
    Array.from({ length: count }, (_, n) => ({
      id: n,
      deletedAt: n % 7 === 6 ? new Date(0) : null,
      ...make(n),
    }));
  await prisma.user.createMany({ data: rows(200, (n) => ({ email: `user${n}` })) });
  await prisma.post.createMany({ data: rows(2000, (n) => ({ authorId: n % 200, views: n })) });
  await prisma.comment.createMany({
    data: rows(10_000, (n) => ({ postId: n % 2000, text: `${n}` })),
  });
}

/** Awaits a delete and undoes it. The undo costs the same for every client in the benchmark. */
async function revived(prisma, deleting) {
  const post = await deleting;
  await prisma.$executeRawUnsafe('UPDATE posts SET deleted_at = NULL WHERE id = 1');
  return [post.id, post.deletedAt instanceof Date];
}

export const cases = [
  {
    name: 'findUnique',
    calls: 10,
    soft: (prisma) => prisma.post.findUnique({ where: { id: 1 } }),
    byHand: (prisma) => prisma.post.findUnique({ where: { id: 1, deletedAt: null } }),
  },
  {
    name: 'findMany, 20 rows',
    calls: 6,
    soft: (prisma) => prisma.post.findMany({ where: { views: { gt: 5 } }, orderBy, take: 20 }),
    byHand: (prisma) =>
      prisma.post.findMany({ where: { views: { gt: 5 }, deletedAt: null }, orderBy, take: 20 }),
  },
  {
    name: 'count',
    calls: 10,
    soft: (prisma) => prisma.post.count({ where: { authorId: 1 } }),
    byHand: (prisma) => prisma.post.count({ where: { authorId: 1, deletedAt: null } }),
  },
  {
    name: 'relation filter',
    calls: 6,
    soft: (prisma) =>
      prisma.user.findMany({
        where: { posts: { some: { views: { lt: 20 } } } },
        orderBy,
        take: 10,
      }),
    byHand: (prisma) =>
      prisma.user.findMany({
        where: { posts: { some: { views: { lt: 20 }, deletedAt: null } }, deletedAt: null },
        orderBy,
        take: 10,
      }),
  },
  {
    name: 'include, two levels',
    calls: 2,
    soft: (prisma) =>
      prisma.user.findMany({
        orderBy,
        take: 3,
        include: { posts: { include: { comments: true } } },
      }),
    byHand: (prisma) =>
      prisma.user.findMany({
        where: live,
        orderBy,
        take: 3,
        include: { posts: { where: live, include: { comments: { where: live } } } },
      }),
  },
  {
    name: 'include, required to-one',
    calls: 3,
    soft: (prisma) =>
      prisma.post.findMany({ orderBy, skip: 200, take: 20, include: { author: true } }),
    byHand: async (prisma) => {
      const posts = await prisma.post.findMany({
        where: live,
        orderBy,
        skip: 200,
        take: 20,
        include: { author: true },
      });
      for (const post of posts) if (post.author.deletedAt) post.author = null;
      return posts;
    },
  },
  {
    name: 'delete, and a raw undo',
    calls: 5,
    soft: (prisma) => revived(prisma, prisma.post.delete({ where: { id: 1 } })),
    byHand: (prisma) =>
      revived(
        prisma,
        prisma.post.update({ where: { id: 1, deletedAt: null }, data: { deletedAt: new Date() } }),
      ),
  },
];
