import { OpenFeature } from '@openfeature/server-sdk';
import { Config, merger } from 'bigfig';
import { rollout } from 'bigfig/match';
import { BigfigProvider } from 'bigfig/openfeature';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { open } from './support/open.ts';
import { contexts, flatValues, validSources, valueAt } from './support/reference.ts';

afterAll(() => OpenFeature.close());

async function clientOf(source) {
  await OpenFeature.setProviderAndWait(new BigfigProvider(source));
  return OpenFeature.getClient();
}

test('evaluates flags of each type, and says why', async () => {
  const source = {
    ui: { theme: 'light', beta: false, 'a.b': 2 },
    '__context?env=prod': { ui: { theme: 'dark' } },
    '__context?user=beta:0..100': { ui: { beta: true } },
  };
  const client = await clientOf(new Config(source, { dimensions: { env: true, user: rollout } }));
  expect(await client.getStringDetails('ui.theme', '', { env: 'prod' })).toMatchObject({
    value: 'dark',
    reason: 'TARGETING_MATCH',
    variant: 'env=prod',
  });
  expect(await client.getStringDetails('ui.theme', '')).toMatchObject({
    value: 'light',
    reason: 'DEFAULT',
    variant: 'default',
  });
  expect(await client.getBooleanDetails('ui.beta', false, { targetingKey: 'u1' })).toMatchObject({
    value: true,
    reason: 'SPLIT',
  });
  const withProfile = { targetingKey: 'u1', user: { plan: 'free' } };
  expect(await client.getBooleanValue('ui.beta', false, withProfile)).toBe(true);
  expect(await client.getNumberDetails('ui.a.b', 0)).toMatchObject({ value: 2, reason: 'STATIC' });
  expect(await client.getNumberDetails('ui.theme', 7)).toMatchObject({
    value: 7,
    errorCode: 'TYPE_MISMATCH',
  });
  expect(await client.getBooleanDetails('ui.constructor', true)).toMatchObject({
    value: true,
    errorCode: 'FLAG_NOT_FOUND',
  });
  (await client.getObjectValue('ui', {})).theme = 'changed';
  expect(await client.getObjectValue('ui', {})).toEqual(source.ui);
});

test.each([{}, { merger: (...args) => merger(...args) }])(
  'a flag is the value that read returns: %o',
  async (options) => {
    const paths = fc.array(fc.constantFrom('x', 'y', 'toString'), { minLength: 1, maxLength: 3 });
    const methods = {
      number: 'Number',
      string: 'String',
      boolean: 'Boolean',
      object: 'Object',
      undefined: 'Object',
    };
    const property = fc.asyncProperty(
      validSources(flatValues),
      contexts,
      paths,
      async (source, context, path) => {
        const fig = new Config(source, options);
        const expected = valueAt(fig.read(context), path);
        const { value } = await new BigfigProvider(fig)[
          `resolve${methods[typeof expected]}Evaluation`
        ](path.join('.'), undefined, context);
        expect(value).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: propertySeed, numRuns: 300 });
  },
);

test('tests only the sections that set the flag, and follows a reload', async () => {
  const asked = vi.fn();
  const user = (name) => () => (asked(name), true);
  const live = {
    current: new Config(
      { '__context?user=a': { a: 1 }, '__context?user=b': { b: 1 } },
      { dimensions: { user } },
    ),
  };
  const client = await clientOf(live);
  expect(await client.getNumberValue('a', 0, { user: 'u' })).toBe(1);
  expect(asked.mock.calls).toEqual([['a']]);
  live.current = new Config({ a: 2 });
  expect(await client.getNumberValue('a', 0)).toBe(2);
});

test('tells the SDK of each reload, and of a failed one', async () => {
  const { live, folder } = await open({ 'a.yaml': 'n: 1' }, { watch: true, onError() {} });
  const client = await clientOf(live);
  const events = [];
  for (const type of ['PROVIDER_CONFIGURATION_CHANGED', 'PROVIDER_STALE']) {
    client.addHandler(type, () => void events.push(type));
  }
  const patient = { timeout: 20_000 };
  folder.write({ 'a.yaml': 'n: [' });
  await expect.poll(() => events, patient).toEqual(['PROVIDER_STALE']);
  expect([client.providerStatus, await client.getNumberValue('n', 0)]).toEqual(['STALE', 1]);
  folder.write({ 'a.yaml': 'n: 2' });
  await expect.poll(() => events.at(-1), patient).toBe('PROVIDER_CONFIGURATION_CHANGED');
  expect([client.providerStatus, await client.getNumberValue('n', 0)]).toEqual(['READY', 2]);
});
