import { expect, test } from 'vitest';
import { checkTypes } from '../support/check-types.ts';

test.each([6, 5] as const)('the types compile with Prisma %i', async (version) => {
  expect(await checkTypes(version)).toEqual({ stdout: '', stderr: '', status: 0 });
});

test('the types compile with Prisma 7.0', async () => {
  const files = ['usage.ts', 'with-paranoid.ts'];
  expect(await checkTypes('7.0', { files })).toEqual({ stdout: '', stderr: '', status: 0 });
});

test('an exported client compiles with declarations at 500 models', async () => {
  const models = Array.from({ length: 500 }, (_, n) => {
    const parent =
      n > 0 && `parentId Int\nparent M${n - 1} @relation(fields: [parentId], references: [id])`;
    const children = n < 499 && `children M${n + 1}[]`;
    const lines = [`model M${n} {`, 'id Int @id', 'deletedAt DateTime?', parent, children, '}'];
    return lines.filter(Boolean).join('\n');
  }).join('\n');
  const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' };
  const check = { files: ['exported.ts'], models, options };
  expect(await checkTypes(7, check)).toEqual({ stdout: '', stderr: '', status: 0 });
});
