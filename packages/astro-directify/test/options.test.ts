import directify from 'astro-directify';
import { transform } from 'astro-directify/transform';
import { expect, test } from 'vitest';

test.each([null, { filename: null }])('%j leaves the options unset', (options) => {
  expect(transform('<p d:if={a} />', options).map.sources).toEqual(['input.astro']);
});

test('the integration takes null for no options', () => {
  expect(directify(null).name).toBe('astro-directify');
});

test.each([
  [() => transform('', { filename: 1 }), 'filename must be a string, got number'],
  [() => transform('', { fileName: null }), 'unknown option "fileName"'],
  [() => transform(null), 'the source must be a string, got null'],
  [() => directify({ prefix: 'v' }), 'There are no options'],
])('a bad argument throws, and says why (%#)', (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringContaining(message) }),
  );
});
