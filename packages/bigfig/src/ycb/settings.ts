import { isPlain } from '../objects.ts';
import { ANY } from './dimensions.ts';
import type { YcbDimension } from './dimensions.ts';
import { refuse } from './refuse.ts';
import type { Path } from './refuse.ts';

const MAX_COMBINATIONS = 100_000;

/**
 * Each combination of values that a `settings` field covers, in the order of the dimensions.
 * Undefined for the main section.
 */
export function readSettings(
  settings: unknown,
  dimensions: YcbDimension[],
  path: Path,
): string[][] | undefined {
  if (isPlain(settings) && settings.schedule !== undefined) {
    refuse('a schedule; use a dimension of dates from bigfig/range', [...path, 'schedule']);
  }
  const list = isPlain(settings) ? settings.dimensions : settings;
  if (!Array.isArray(list) || list.length === 0) refuse('settings that list nothing', path);
  if (list[0] === 'main' || list[0] === 'master') {
    return list.length > 1 ? refuse(`"${list[0]}" beside other settings`, path) : undefined;
  }

  const choices = dimensions.map(() => [ANY]);
  for (const setting of list) {
    const [name, values, extra] = String(setting).split(':');
    if (values === undefined || extra !== undefined) {
      refuse(`the setting "${setting}", which is not NAME:VALUE`, path);
    }
    const index = dimensions.findIndex((dimension) => dimension.name === name);
    if (index < 0) refuse(`the undeclared dimension "${name}"`, path);
    choices[index] = [...new Set(values.split(','))];
    const unknown = choices[index].find((value) => !dimensions[index]!.depths.has(value));
    if (unknown !== undefined) refuse(`the undeclared value "${unknown}" of "${name}"`, path);
  }
  if (choices.reduce((count, { length }) => count * length, 1) > MAX_COMBINATIONS) {
    refuse(`settings with more than ${MAX_COMBINATIONS} combinations`, path);
  }
  return choices.reduce<string[][]>(
    (heads, values) => heads.flatMap((head) => values.map((value) => [...head, value])),
    [[]],
  );
}
