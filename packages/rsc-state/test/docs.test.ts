import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { createServerStore } from 'rsc-state';
import { expect, test } from 'vitest';
import { readSamples } from '../../../scripts/testing/samples.ts';
import { memoryAdapter } from './support/helpers.ts';
import { expectSampleOutput, folder, samples } from './support/samples.ts';

// The system tests run those that need Next or a server.
const scripts = Object.keys(samples).filter((file) => !/\/|\.config\./.test(file));

test.each(scripts)('%s prints what its comments say', (file) => expectSampleOutput(file));

test("the README's sign-in sample moves a guest's cart into the account", async () => {
  const { code } = readSamples(join(folder, 'README.md')).find(({ heading }) =>
    heading.startsWith('Sign-in'),
  );
  const adapters = { guest: memoryAdapter(['tea']), ada: memoryAdapter(['milk']) };
  const cart = createServerStore({
    storage: 'user',
    initial: [],
    id: () => null,
    adapter: (id) => adapters[id],
  });
  const signIn = runInThisContext(`async (cart, guestId, user, merge) => { ${code} }`);
  await signIn(cart, 'guest', { id: 'ada' }, (mine, guest) => [...mine, ...guest]);
  expect([adapters.guest.stored, adapters.ada.stored]).toEqual([null, ['milk', 'tea']]);
});

test('each error code has a section', () => {
  const find = (file, pattern) => readFileSync(join(folder, file), 'utf8').match(pattern);
  expect(find('docs/errors.md', /(?<=^## )[A-Z_]+$/gm)).toEqual(
    find('src/errors.ts', /(?<=')[A-Z_]+(?=')/g),
  );
});
