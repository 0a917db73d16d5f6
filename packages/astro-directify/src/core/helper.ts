import { fileURLToPath } from 'node:url';

/** The source text of each.ts. tsup.config.ts defines it. */
declare const EACH_SOURCE: string;

/** The loop helper as a TypeScript module. */
export const helperModule = EACH_SOURCE;

/**
 * The path of the built helper. It is imported by path, because a component in another package may
 * be unable to resolve `astro-directify`.
 */
export const helperPath = fileURLToPath(new URL('each.js', import.meta.url)).replaceAll('\\', '/');

/** The helper's name in a build. Like Astro's own names, it starts with `$$`. */
export const BUILD_HELPER = '$$directifyEach';

/** Returns `wanted`, with a number added if the source already uses that name. */
export function freshName(source: string, wanted: string): string {
  const taken = new Set(source.match(new RegExp(`\\b${wanted}\\d*\\b`, 'g')));
  let name = wanted;
  for (let suffix = 2; taken.has(name); suffix++) name = wanted + suffix;
  return name;
}

/** Returns a cached `freshName` for one source. */
export function freshNames(source: string): (wanted: string) => string {
  const names = new Map<string, string>();
  return (wanted) => {
    if (!names.has(wanted)) names.set(wanted, freshName(source, wanted));
    return names.get(wanted)!;
  };
}

/**
 * Returns code that declares the helper as `name`. With no `from`, that is a copy of the function.
 */
export function declareHelper(name: string, from?: string): string {
  if (from === undefined) {
    return helperModule.replace('export function each', () => `function ${name}`).trimEnd();
  }
  return `import { ${name === 'each' ? name : `each as ${name}`} } from ${JSON.stringify(from)};`;
}

/** Declares a function that passes a value to a callback. */
export const declareWithValue = (name: string): string =>
  `function ${name}<T, R>(value: T, render: (value: T) => R): R { return render(value); }`;
