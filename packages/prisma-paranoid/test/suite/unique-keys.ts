import { describe, expect, test } from 'vitest';
import { db, host, raw, reset } from '../support/host.ts';

describe('unique keys', () => {
  test('the index that generate prints frees a deleted value, and still guards live ones', async () => {
    const [, mend] = /User\.email is unique.*\n +(.*);/.exec(host.generatorOutput);
    const mysql = host.provider === 'mysql';
    const run = (sql) => raw.$executeRawUnsafe(mysql ? sql.replaceAll('"', '`') : sql);
    const drop = (index) => run(`DROP INDEX "${index}"${mysql ? ' ON "User"' : ''}`);
    const create = (id) => db.user.create({ data: { id, email: 'zed' } });

    await expect(create(4)).rejects.toMatchObject({ code: 'P2002' });
    await drop('User_email_key');
    await run(mend);
    try {
      await create(4);
      expect((await db.user.findUnique({ where: { email: 'zed' } })).id).toBe(4);
      const upsert = {
        where: { email: 'zed' },
        update: { name: 'n' },
        create: { id: 6, email: 'zed' },
      };
      expect(await db.user.upsert(upsert)).toMatchObject({ id: 4, name: 'n' });
      await expect(create(5)).rejects.toMatchObject({ code: 'P2002' });
      await expect(db.user.restore({ where: { id: 9 } })).rejects.toMatchObject({ code: 'P2002' });
      await db.user.delete({ where: { email: 'zed' } });
      expect((await db.user.upsert(upsert)).id).toBe(6);
    } finally {
      await reset();
      await drop('User_email_live_key');
      await run('CREATE UNIQUE INDEX "User_email_key" ON "User" ("email")');
    }
  });
});
