/**
 * The result of evaluating JSX in phase code. The client calls the template with this key, and
 * passes it the holes.
 */
export class Quoted {
  readonly key: number | string;
  readonly holes: unknown[];

  constructor(key: number | string, holes: unknown[]) {
    this.key = key;
    this.holes = holes;
  }
}

/**
 * True for the error that React throws when phase code renders its own JSX, as in
 * `renderToStaticMarkup(<Icon />)`. React 19.3 has no error code for this, so we match the text
 * until it has one.
 */
export function isRenderedQuote(message: string): boolean {
  return message.includes('object with keys {key, holes}');
}

/** A part of a value that cannot reach a later phase. */
export interface Unsendable {
  /** Such as "a function". */
  what: string;
  /** The path to that part, starting from the value, or from `hole` if there is one. */
  path: string;
  /**
   * If the part is inside phase JSX, the innermost hole (an embedded expression) that contains it.
   */
  hole?: { key: number | string; index: number };
}

const MAX_DEPTH = 500;

const LEAVES = new Set<unknown>(
  [
    ...[Date, RegExp, URL, URLSearchParams, ArrayBuffer, DataView, Float32Array, Float64Array],
    ...[Int8Array, Int16Array, Int32Array, BigInt64Array, Uint8ClampedArray],
    ...[Uint8Array, Uint16Array, Uint32Array, BigUint64Array],
  ].map((type) => type.prototype as unknown),
);

/**
 * Finds the first part of a value that would not survive serialisation unchanged. For example,
 * devalue alone would silently turn a subclass of Map into a Map. `isOpaque` is called once for
 * each object, and can return true to accept it unchecked.
 */
export function findUnsendable(
  root: unknown,
  isOpaque?: (object: object) => boolean,
): Unsendable | undefined {
  const seen = new Set<object>();

  const visit = (value: unknown, depth: number): Unsendable | undefined => {
    if (typeof value === 'function' || typeof value === 'symbol') {
      return { what: `a ${typeof value}`, path: '' };
    }
    if (typeof value !== 'object' || value === null || seen.has(value)) return undefined;
    if (depth > MAX_DEPTH) return { what: `nested more than ${MAX_DEPTH} levels deep`, path: '' };
    seen.add(value);
    const prototype: unknown = Object.getPrototypeOf(value);
    if (isOpaque?.(value) || LEAVES.has(prototype)) return undefined;

    const within = <Key>(
      entries: Iterable<[Key, unknown]>,
      step: (key: Key) => string,
    ): Unsendable | undefined => {
      for (const [key, item] of entries) {
        const found = visit(item, depth + 1);
        if (found) return found.hole ? found : { ...found, path: step(key) + found.path };
      }
      return undefined;
    };
    if (value instanceof Quoted) {
      for (const [index, item] of value.holes.entries()) {
        const found = visit(item, depth + 1);
        if (found) return { hole: { key: value.key, index }, ...found };
      }
      return undefined;
    }
    if (prototype === Set.prototype) {
      return within([...(value as Set<unknown>)].entries(), (at) => `<item ${at}>`);
    }
    if (prototype === Map.prototype) {
      const map = value as Map<unknown, unknown>;
      const show = (key: unknown): string =>
        typeof key === 'string' ? JSON.stringify(key) : Object(key) === key ? '…' : String(key);
      return (
        within([...map.keys()].entries(), (at) => `<key ${at}>`) ??
        within(map, (key) => `.get(${show(key)})`)
      );
    }
    if (prototype !== null && prototype !== Object.prototype && prototype !== Array.prototype) {
      return {
        what: `an instance of ${value.constructor?.name || 'an anonymous class'}`,
        path: '',
      };
    }
    if (Object.hasOwn(value, '__proto__')) {
      return { what: 'an object with a `__proto__` key', path: '' };
    }
    if (
      Object.getOwnPropertySymbols(value).some((key) =>
        Object.prototype.propertyIsEnumerable.call(value, key),
      )
    ) {
      return { what: 'an object with a symbol for a key', path: '' };
    }
    return within(Object.entries(value), (key) =>
      /^\d+$/.test(key)
        ? `[${key}]`
        : /^[a-z_$][\w$]*$/i.test(key)
          ? `.${key}`
          : `[${JSON.stringify(key)}]`,
    );
  };
  return visit(root, 0);
}

export function describeUnsendable(
  name: string,
  { what, path }: Unsendable,
  destination: string,
): string {
  const shown = path.length > 200 ? `${path.slice(0, 200)}…` : path;
  const subject = shown ? `\`${name}${shown}\`` : 'it';
  const advice = adviceFor({ what, path }, destination);
  return `Cannot serialise \`${name}\` for the ${destination}: ${subject} is ${what}. ${advice}`;
}

function adviceFor({ what, path }: Unsendable, destination: string): string {
  if (what.endsWith('Promise')) return 'Await it first.';
  if (what === 'a function' && path === '' && destination === 'client') {
    return 'To run it in the browser, move it to client code. To call it on the server, declare it with `action(schema, run)` in a server block.';
  }
  return 'Only data can be sent to a later phase, so pick the fields that you need.';
}
