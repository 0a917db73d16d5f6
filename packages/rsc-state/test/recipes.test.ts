// Runs the manual's code for a sign-in and a rename in the conditions that could lose data.
import { readFileSync } from 'node:fs';
import { stripTypeScriptTypes } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { createServerStore, withStores } from 'rsc-state';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { readSamples } from '../../../scripts/testing/samples.ts';
import { atomicAdapter } from './support/helpers.ts';
import { folder, samples } from './support/samples.ts';

/** Runs a module with `imports` in place of its own, and returns the value of `result`. */
function evaluate(code, imports, result = '') {
  const body = code.replace(/^import .*$|^export /gm, '');
  const run = compileFunction(
    `return (async () => { ${body}; return ${result}; })()`,
    Object.keys(imports),
  );
  return run(...Object.values(imports));
}

describe('a sign-in while another tab adds an item', () => {
  function shop() {
    const guest = atomicAdapter({ items: [{ id: 'early' }] });
    const account = atomicAdapter({ items: [{ id: 'own' }], coupon: 'X' });
    const session = { guestId: 'g', save() {} };
    const cart = createServerStore({
      storage: 'user',
      initial: { items: [] },
      id: () => (session.name ? 'account:ada' : 'guest:g'),
      adapter: (id) => ({ 'guest:g': guest, 'account:ada': account })[id],
    });
    // The other tab writes after the guest's cart is read, and before the account's cart is written.
    account.read.mockImplementationOnce(async () => {
      await cart.for('guest:g').update(({ items }) => ({ items: [...items, { id: 'late' }] }));
      return account.stored;
    });
    const ids = () => [guest, account].map(({ stored }) => stored?.items.map(({ id }) => id));
    return { cart, session, account, ids };
  }

  test('loses nothing in the README, and a second run moves the item', async () => {
    const { cart, account, ids } = shop();
    const { code } = readSamples(join(folder, 'README.md')).find(({ heading }) =>
      heading.startsWith('Sign-in'),
    );
    const move = () => evaluate(code, { cart, guestId: 'guest:g', userId: 'account:ada' });
    await move();
    expect(ids()).toEqual([['late'], ['own', 'early']]);
    await move();
    expect([ids(), account.stored.coupon]).toEqual([[[], ['own', 'early', 'late']], 'X']);
  });

  const example = readFileSync(join(folder, '../../examples/rsc-state/app/actions.ts'), 'utf8');

  test.each([
    ['the tutorial', samples['app/cart/actions.js'], 'addTea'],
    ['the example', stripTypeScriptTypes(example), 'addToCart'],
  ])('loses nothing in %s, and the next add moves the item', async (_, code, addName) => {
    const { cart, session, ids } = shop();
    const imports = {
      cart,
      getSession: () => session,
      revalidatePath() {},
      guestCartId: (id) => `guest:${id}`,
      accountCartId: (name) => `account:${name}`,
    };
    const [signIn, add] = await evaluate(code, imports, `[signIn, ${addName}]`);
    const form = new Map([['name', 'ada']]);
    await withStores(() => signIn(form));
    expect(ids()).toEqual([['late'], ['own', 'early']]);
    await withStores(() => add(form));
    expect(ids()).toEqual([[], ['own', 'early', 'late', expect.any(String)]]);
  });
});

describe('the rename in the Deploys guide', () => {
  async function rename(changeOptions) {
    const adapter = atomicAdapter();
    const printed = [];
    const imports = {
      createServerStore: (options) => createServerStore({ ...options, ...changeOptions(options) }),
      fileAdapter: () => adapter,
      console: { log: (value) => printed.push(value) },
    };
    const result = '{ first, second, addInSecond }';
    return { printed, ...(await evaluate(samples['rename-field.js'], imports, result)) };
  }

  test.each([true, false])('keeps the value with fillFromInitial: %s', async (fillFromInitial) => {
    const { printed, first, second, addInSecond } = await rename(() => ({ fillFromInitial }));
    expect(printed).toEqual([2, 4]);
    await second.patch({});
    await addInSecond();
    await first.patch({ qty: 0 });
    expect((await first.get()).quantity).toBe(5);
    await second.patch({ quantity: 0 });
    expect((await first.get()).quantity).toBe(0);
  });

  test('can add a required field in the same deploy', async () => {
    const number = z.number().optional();
    const schema = z.object({ qty: number, quantity: number, coupon: z.string() });
    const { printed, second } = await rename(
      ({ derive, initial }) => derive && { schema, initial: { ...initial, coupon: '' } },
    );
    expect([printed, (await second.get()).coupon]).toEqual([[2, 4], '']);
  });
});
