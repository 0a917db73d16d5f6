import { expect, test } from 'vitest';
import { each } from '../src/each.ts';

function* forever() {
  for (;;) yield 1;
}

test.each([
  [true, 'a value of type Boolean'],
  [new Date(), 'a value of type Date'],
  [() => [], 'a value of type Function'],
  [Promise.resolve([]), 'a promise: await it'],
  [-1, 'the count -1'],
  [1.5, 'the count 1.5'],
  [NaN, 'the count NaN'],
  [1e9, 'the count 1000000000'],
  [forever(), 'more than 1000000 items'],
])('a loop over %s throws with its line and column', (source, what) => {
  expect(() => each(source, 'a.astro:1:2').map(() => null)).toThrow(
    expect.objectContaining({
      message: `a.astro:1:2: cannot loop over ${what}.`,
      loc: { file: 'a.astro', line: 1, column: 2 },
    }),
  );
});
