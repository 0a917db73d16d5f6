import { fileURLToPath } from 'node:url';

/** The text of each.ts, which the build puts here. */
declare const EACH_SOURCE: string;

/** The loop helper as a TypeScript module. */
export const helperModule = EACH_SOURCE;

/** The built helper. Imported by path, since a component of another package cannot resolve this one. */
export const helperPath = fileURLToPath(new URL('each.js', import.meta.url)).replaceAll('\\', '/');

/** The helper's name in a build. Like Astro's own names, it starts with `$$`. */
export const BUILD_HELPER = '$$directifyEach';

/** A name that the source does not use. */
export function freshName(source: string, wanted: string): string {
  const taken = new Set(source.match(new RegExp(`\\b${wanted}\\d*\\b`, 'g')));
  let name = wanted;
  for (let suffix = 2; taken.has(name); suffix++) name = wanted + suffix;
  return name;
}

/** As `freshName`, but it searches the source only once for each name. */
export function freshNames(source: string): (wanted: string) => string {
  const names = new Map<string, string>();
  return (wanted) => {
    if (!names.has(wanted)) names.set(wanted, freshName(source, wanted));
    return names.get(wanted)!;
  };
}

/** Code that makes the helper available as `name`: an import, or else the function itself. */
export function declareHelper(name: string, from?: string): string {
  if (from === undefined) {
    return helperModule.replace('export function each', () => `function ${name}`).trimEnd();
  }
  return `import { ${name === 'each' ? name : `each as ${name}`} } from ${JSON.stringify(from)};`;
}

/** Declares a function that passes a value to a callback. */
export const declareWithValue = (name: string): string =>
  `function ${name}<T, R>(value: T, render: (value: T) => R): R { return render(value); }`;
