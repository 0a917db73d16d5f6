import { describe, expect, test } from 'vitest';
import { db, ids, paranoid, raw } from '../support/host.ts';

describe("$onlyDeleted, followed by another extension's client methods", () => {
  const methodsOn = (captured) => ({
    client: {
      $captured: () => captured,
      $later: () => Promise.resolve(captured),
      $within: (work) => captured.$transaction(work),
      $table: (name) => captured[name],
      $everything() {
        return this.$withDeleted();
      },
    },
  });

  test('applies to what they return, and to what they pass to a callback', async () => {
    const trash = db.$extends(methodsOn(db)).$onlyDeleted();
    for (const client of [trash.$captured(), await trash.$later(), trash.$parent]) {
      expect(ids(await client.tag.findMany())).toEqual([9]);
    }
    expect(ids(await trash.$within((tx) => tx.tag.findMany()))).toEqual([9]);
    expect(ids(await trash.$table('tag').findMany())).toEqual([9]);
  });

  test('is replaced if they call $withDeleted themselves', async () => {
    const trash = db.$extends(methodsOn(db)).$onlyDeleted();
    expect(await trash.$everything().tag.count()).toBe(3);
  });

  test('throws if they return a client without soft delete', async () => {
    const trash = raw.$extends(methodsOn(raw)).$extends(paranoid()).$onlyDeleted();
    expect(() => trash.$captured()).toThrow(/\$captured\(\) gives a client without soft delete/);
    await expect(trash.$within((tx) => tx.tag.deleteMany())).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
    });
    expect(await raw.tag.count()).toBe(3);
  });
});
