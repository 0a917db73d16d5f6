import { malformedVariable } from '../messages.ts';
import type { Path } from '../types.ts';

/** `${NAME}`, `${NAME?}` or `${NAME:-default}`, each with an optional type, as in `${bool:NAME}`. */
export interface Variable {
  name: string;
  type: 'bool' | 'number' | 'json' | undefined;
  isOptional: boolean;
  fallback: string | undefined;
}

const START = /\$\$\{|\$\{/g;
const HEAD = /(?:(bool|number|json):)?([A-Za-z_]\w*)(\?\}|\}|:-)/y;

/**
 * Returns the index of the brace that ends a default, or -1. Braces inside a default may nest, as
 * in `${URL:-/{z}/{x}}`. If they are not balanced, the default ends at the first `}`.
 */
function endOfDefault(text: string, start: number): number {
  const nextVariable = text.indexOf('${', start);
  const limit = nextVariable < 0 ? text.length : nextVariable;
  let depth = 0;
  for (let at = start; at < limit; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && depth-- === 0) return at;
  }
  const first = text.indexOf('}', start);
  return first < limit ? first : -1;
}

/** Splits text into its literal parts and its variables. `$${` is a literal `${`. */
export function parseTemplate(text: string, path: Path): (string | Variable)[] {
  const parts: (string | Variable)[] = [];
  let done = 0;
  for (const { 0: start, index } of text.matchAll(START)) {
    parts.push(text.slice(done, index));
    done = index + start.length;
    if (start === '$${') {
      parts.push('${');
      continue;
    }
    HEAD.lastIndex = done;
    const [head, type, name, ending] = HEAD.exec(text) ?? [];
    if (!head) throw malformedVariable(path);
    done += head.length;
    let fallback: string | undefined;
    if (ending === ':-') {
      const end = endOfDefault(text, done);
      if (end < 0) throw malformedVariable(path);
      fallback = text.slice(done, end);
      done = end + 1;
    }
    parts.push({
      name: name!,
      type: type as Variable['type'],
      isOptional: ending === '?}',
      fallback,
    });
  }
  return [...parts, text.slice(done)].filter((part) => part !== '');
}
