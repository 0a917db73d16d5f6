import { expect, test } from 'vitest';
import { checkTypes } from '../support/check-types.ts';

test.each([6, 5] as const)('the types hold with Prisma %i', async (version) => {
  expect(await checkTypes(version)).toEqual({ stdout: '', stderr: '', status: 0 });
});
