import type { Layered } from './infer.ts';
import { OPTIONS_KEY, layersOf } from './parse/layers.ts';

/** One source in which each of these wins over all of those before it, their sections too. */
export function layer<Sources extends readonly object[]>(...sources: Sources): Layered<Sources> {
  return { [OPTIONS_KEY]: { layers: sources.flatMap(layersOf) } } as Layered<Sources>;
}
