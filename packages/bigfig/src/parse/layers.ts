import { BigfigError } from '../errors.ts';
import { notPlain } from '../messages.ts';
import type { Tree } from '../types.ts';
import { isPlain } from '../values/kinds.ts';

export const OPTIONS_KEY = '__options';

/** Returns the sources that `layer` joined. For any other source, it returns a list of that one. */
export function layersOf(source: unknown): Tree[] {
  if (!isPlain(source)) throw notPlain(source, []);
  const layers = (source[OPTIONS_KEY] as Tree | undefined)?.layers;
  if (!Array.isArray(layers) || layers.length === 0) return [source];
  for (const [index, each] of layers.entries()) {
    if (!isPlain(each)) throw notPlain(each, [OPTIONS_KEY, 'layers', String(index)]);
  }
  // Keys or options that were added beside the layers form one extra layer.
  const hasMore = Object.keys(source).length > 1 || Object.keys(source[OPTIONS_KEY]!).length > 1;
  const rest = { ...source, [OPTIONS_KEY]: { ...source[OPTIONS_KEY]!, layers: undefined } };
  return hasMore ? [...(layers as Tree[]), rest] : (layers as Tree[]);
}

/**
 * Maps each layer. If there are several, the callback receives the layer's index, and so does any
 * error that it throws.
 */
export function mapLayers<T>(
  layers: Tree[],
  map: (source: Tree, layer: number | undefined) => T,
): T[] {
  if (layers.length === 1) return [map(layers[0]!, undefined)];
  return layers.map((source, layer) => {
    try {
      return map(source, layer);
    } catch (error) {
      throw error instanceof BigfigError ? Object.assign(error, { layer }) : error;
    }
  });
}
