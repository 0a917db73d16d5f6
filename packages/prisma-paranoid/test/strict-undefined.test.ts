import { expect, onTestFinished, test } from 'vitest';
import prismaParanoid from 'prisma-paranoid';
import { openDatabase } from './support/open.ts';

test("Prisma's strictUndefinedChecks still stops a delete, and accepts the extension's queries", async () => {
  const host = await openDatabase('sqlite', 7, 'previewFeatures = ["strictUndefinedChecks"]');
  onTestFinished(host.close);
  const options = { metadata: host.metadata, auto: true, defaultConfig: { cascade: true } };
  const db = host.connect().$extends(prismaParanoid(options));
  const posts = { create: { id: 1, tags: { create: { id: 1 } } } };
  await db.user.create({ data: { id: 1, email: 'ann', posts } });

  for (const where of [undefined, { id: undefined }]) {
    await expect(db.post.deleteMany({ where })).rejects.toThrow(
      /`undefined` values are not allowed/,
    );
  }
  await db.post.update({
    where: { id: 1 },
    data: { tags: { set: [] } },
    include: { author: true },
  });
  expect(await db.user.deleteMany()).toEqual({ count: 1 });
  expect(await db.user.restoreMany()).toEqual({ count: 1 });
  expect(await db.tag.prune({ before: new Date() })).toEqual({ count: 0 });
  expect(await db.post.count()).toBe(1);
});
