import { MAX_YCB_COMBINATIONS } from '../limits.ts';
import {
  ycbBadSetting,
  ycbMainNotAlone,
  ycbSchedule,
  ycbShape,
  ycbTooMany,
  ycbUndeclaredDimension,
  ycbUndeclaredValue,
} from '../messages.ts';
import type { Path } from '../types.ts';
import { isPlain } from '../values/kinds.ts';
import { ANY } from './dimensions.ts';
import type { YcbDimension } from './dimensions.ts';

/**
 * Returns each combination of values that a `settings` field covers, with the values in the order
 * of the dimensions. Returns undefined for `main`.
 */
export function readSettings(
  settings: unknown,
  dimensions: YcbDimension[],
  path: Path,
): string[][] | undefined {
  if (isPlain(settings) && settings.schedule !== undefined) {
    throw ycbSchedule([...path, 'schedule']);
  }
  const list = isPlain(settings) ? settings.dimensions : settings;
  if (!Array.isArray(list) || list.length === 0) throw ycbShape('emptySettings', path);
  if (list[0] === 'main' || list[0] === 'master') {
    if (list.length > 1) throw ycbMainNotAlone(list[0], path);
    return undefined;
  }

  const choices = dimensions.map(() => [ANY]);
  for (const setting of list) {
    const [name = '', values, extra] = String(setting).split(':');
    if (values === undefined || extra !== undefined) throw ycbBadSetting(String(setting), path);
    const index = dimensions.findIndex((dimension) => dimension.name === name);
    if (index < 0) throw ycbUndeclaredDimension(name, path);
    choices[index] = [...new Set(values.split(','))];
    const unknown = choices[index].find((value) => !dimensions[index]!.depths.has(value));
    if (unknown !== undefined) throw ycbUndeclaredValue(name, unknown, path);
  }
  if (choices.reduce((count, { length }) => count * length, 1) > MAX_YCB_COMBINATIONS) {
    throw ycbTooMany(path);
  }
  return choices.reduce<string[][]>(
    (heads, values) => heads.flatMap((head) => values.map((value) => [...head, value])),
    [[]],
  );
}
