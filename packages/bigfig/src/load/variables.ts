import { malformedVariable, missingVariable, variableType } from '../messages.ts';
import { excludes } from '../parse/query.ts';
import type { Section } from '../parse/sections.ts';
import { childWrites, rootWrites } from '../read/writes.ts';
import type { Write } from '../read/writes.ts';
import type { Path } from '../types.ts';

export type Env = Readonly<Record<string, string | undefined>>;

/** An escaped `$${`, a variable, or a `${` that starts none. */
const TOKEN = /\$\$\{|\$\{([A-Za-z_]\w*)(?::-((?:(?!\$\{)[^}])*))?\}|\$\{/g;
const SOLE_VARIABLE = /^\$\{([A-Za-z_]\w*)(?::-[^}]*)?\}$/;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function expand(text: string, env: Env, path: Path): string {
  return text.replace(TOKEN, (token, name?: string, fallback?: string) => {
    if (token === '$${') return '${';
    if (!name) throw malformedVariable(path);
    const value = typeof env[name] === 'function' ? undefined : env[name];
    // As in a shell, the default also stands in for an empty variable.
    const result = value === '' ? (fallback ?? value) : (value ?? fallback);
    if (result === undefined) throw missingVariable(name, path);
    return result;
  });
}

/** The name of the variable, if the text is one variable and nothing else. */
export const soleVariable = (text: string): string | undefined => SOLE_VARIABLE.exec(text)?.[1];

/**
 * Fills in `types` for the symbols that stand in for sole variables. Each gets the type of the last
 * value before it that a context could also get.
 */
export function inferTypes(sections: Section[], types: Map<unknown, string>): void {
  function visit(writes: Write[]): void {
    for (const [at, { section, value, isAbove }] of writes.entries()) {
      if (isAbove || !types.has(value)) continue;
      const canOverride = (earlier: Write, index: number): boolean =>
        index < at &&
        !earlier.isAbove &&
        earlier.value !== null &&
        !earlier.section.clauses.some((a) => section.clauses.some((b) => excludes(a, b)));
      const overridden = writes.findLast(canOverride)?.value;
      types.set(value, types.get(overridden) ?? typeof overridden);
    }
    for (const below of childWrites(writes).values()) visit(below);
  }
  visit(rootWrites(sections));
}

export function convert(text: string, type: string, name: string, path: Path): unknown {
  const word = text.trim();
  if (type !== 'number' && type !== 'boolean') return text;
  if (type === 'number' && DECIMAL.test(word)) return Number(word);
  if (type === 'boolean' && /^(true|yes|on|1)$/i.test(word)) return true;
  if (type === 'boolean' && /^(false|no|off|0)$/i.test(word)) return false;
  throw variableType(name, type, path);
}
