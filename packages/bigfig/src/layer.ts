import type { Layered } from './infer.ts';
import { OPTIONS_KEY, layersOf } from './parse/layers.ts';

/**
 * Joins several sources into one. Each source overrides all of the earlier ones, including their
 * sections. Throws if a source is not a plain object.
 *
 * @example
 * ```js
 * import { Config, layer } from 'bigfig';
 *
 * console.log(new Config(layer({ port: 80, tls: false }, { port: 8080 })).read());
 * // { port: 8080, tls: false }
 * ```
 */
export function layer<Sources extends readonly object[]>(...sources: Sources): Layered<Sources> {
  return { [OPTIONS_KEY]: { layers: sources.flatMap(layersOf) } } as Layered<Sources>;
}
