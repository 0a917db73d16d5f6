import { AsyncLocalStorage } from 'node:async_hooks';
import { readFileSync } from 'node:fs';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { withParanoid } from 'prisma-paranoid';
import { PrismaClient } from '../generated/client/client.ts';
import metadata from '../generated/metadata.ts';

/** The email address of whoever is making the current request. */
export const editor = new AsyncLocalStorage<string>();

export async function openDatabase(path: string) {
  const base = new PrismaClient({ adapter: new PrismaLibSql({ url: `file:${path}` }) });
  const prisma = withParanoid(base, {
    metadata,
    auto: true,
    // A session has no deletedAt. It is hidden while its user is deleted.
    hideOrphans: true,
    relations: { 'Invoice.customer': 'keep' },
    defaultConfig: {
      cascade: true,
      dataOnDelete: () => ({ deletedBy: editor.getStore() }),
      dataOnRestore: () => ({ deletedBy: null }),
    },
  });

  const tables = readFileSync(new URL('../prisma/tables.sql', import.meta.url), 'utf8');
  for (const statement of tables.split(';')) {
    if (statement.trim()) await prisma.$executeRawUnsafe(statement);
  }
  if ((await prisma.$withDeleted().user.count()) === 0) {
    const post = (title: string, ...comments: string[]) => ({
      title,
      comments: { create: comments.map((text) => ({ text })) },
    });
    const posts = [post('Hello', 'Welcome!', 'Buy pills'), post('Old news', 'Was it ever new?')];
    await prisma.user.create({
      data: {
        email: 'ada@example.com',
        posts: { create: posts },
        invoices: { create: { cents: 900 } },
      },
    });
  }
  return prisma;
}

export type Database = Awaited<ReturnType<typeof openDatabase>>;
