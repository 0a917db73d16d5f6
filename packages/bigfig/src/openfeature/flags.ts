import { shippedOf } from '../match/shipped.ts';
import { inspect } from '../read/inspect.ts';
import type { AnyConfig } from '../read/inspect.ts';
import { Lookup } from '../read/lookup.ts';
import { childWrites, resolve, rootWrites } from '../read/writes.ts';
import type { Write } from '../read/writes.ts';
import type { Context } from '../types.ts';
import { isPlain, own } from '../values/kinds.ts';

/**
 * A path in the configuration, and the writes to it. `children` and `lookup` are built on first
 * use.
 */
interface Node {
  path: string[];
  writes: Write[];
  children?: Map<string, Node>;
  lookup?: Lookup;
}

export interface Evaluation {
  value: unknown;
  /** The last write that matched. */
  winner?: Write;
  /** Whether every context gets this value. */
  isStatic: boolean;
}

/**
 * Finds the node for a dotted key. It tries each way to split the key, because a key in the source
 * may contain dots.
 */
function find(node: Node, key: string): Node | undefined {
  node.children ??= new Map(
    [...childWrites(node.writes)].map(([name, writes]) => [
      name,
      { path: [...node.path, name], writes },
    ]),
  );
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
    const child = node.children.get(key.slice(0, dot));
    const found = child && find(child, key.slice(dot + 1));
    if (found) return found;
  }
  return node.children.get(key);
}

/** Reads single values of a Config. Each read looks only at the sections that write that value. */
export class Flags {
  readonly config: AnyConfig;
  readonly #root: Node;

  constructor(config: AnyConfig) {
    this.config = config;
    this.#root = { path: [], writes: rootWrites(inspect(config, 'config').sections) };
  }

  /**
   * Returns true if an object can be a value of this dimension, which only a custom matcher allows.
   */
  takesObjects(name: string): boolean {
    const { builtIn, settings } = inspect(this.config, 'config');
    const declared = settings.dimensions.get(name)?.declared;
    return !builtIn.matcher || (typeof declared === 'function' && !shippedOf(declared));
  }

  evaluate(key: string, context: Context): Evaluation {
    const node = find(this.#root, key);
    if (!node) return { value: undefined, isStatic: true };
    const { builtIn, sections, ranks } = inspect(this.config, 'config');
    if (!builtIn.matcher || !builtIn.merger || !builtIn.cloner) {
      // A replaced hook may depend on any section, so read the whole configuration.
      const step = (value: unknown, name: string): unknown =>
        isPlain(value) ? own(value, name) : undefined;
      return { value: node.path.reduce(step, this.config.read(context)), isStatic: false };
    }
    if (!node.lookup) {
      const writers = new Set(node.writes.map(({ section }) => section));
      node.lookup = new Lookup(
        [...writers],
        ranks?.filter((_, at) => writers.has(sections[at]!)),
      );
    }
    const matched = node.lookup.positions(context).map((at) => node.writes[at]!);
    const isStatic = node.writes.every(({ section }) => section.clauses.length === 0);
    return { value: resolve(matched), winner: matched.at(-1), isStatic };
  }
}
