import { expect, test } from 'vitest';
import { checkTypes } from './support/check-types.ts';

// The types come from a generated client, so they are checked by a compiler run of their own.
test("only paranoid models get typed methods, and Prisma's own types still work", async () => {
  expect(await checkTypes(7, { files: ['usage.ts', 'with-paranoid.ts'] })).toEqual({
    stdout: '',
    stderr: '',
    status: 0,
  });
});
