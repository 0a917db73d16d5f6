import { FORMAT_PROBLEMS, malformed } from '../../messages.ts';
import type { Piece } from './lines.ts';

export interface Word extends Piece {
  quoted: boolean;
}

// A bracket, a semicolon, a word in either kind of quotes, or a plain word with any sets of bases.
const TOKEN = /[[\];]|'((?:[^']|'')*)'|"([^"]*)"|(?:[^\s[\];{(]+|\{[^{};]*\}|\([^();]*\)|[{(])+/g;

/** A NEXUS file's commands, each as its words, without comments. */
export function* commandsOf(lines: Piece[]): Generator<Word[]> {
  let words: Word[] = [];
  let depth = 0;
  for (const { text, line } of lines) {
    const brackets = /[[\]]/g;
    const tokens = new RegExp(TOKEN);
    for (let at = 0; ;) {
      // A quote means nothing in a comment.
      const pattern = depth > 0 ? brackets : tokens;
      pattern.lastIndex = at;
      const found = pattern.exec(text);
      if (!found) break;
      at = pattern.lastIndex;
      const [token, single, double] = found;
      const inner = single?.replaceAll("''", "'") ?? double;
      if (token === '[') {
        depth++;
      } else if (token === ']' && depth > 0) {
        depth--;
      } else if (token === ';') {
        if (words.length > 0) yield words;
        words = [];
      } else if (!/^#nexus$/i.test(token)) {
        words.push({ text: inner ?? token, line, quoted: inner !== undefined });
      }
    }
  }
  if (depth > 0) throw malformed('NEXUS', lines.length, FORMAT_PROBLEMS.unfinished(']'));
  if (/^matrix$/i.test(words[0]?.text ?? '')) {
    throw malformed('NEXUS', lines.length, FORMAT_PROBLEMS.unfinished(';'));
  }
}

/** The `name` and `name = value` of a command, by lower-case name. */
export function settingsOf(words: Word[]): Map<string, Piece> {
  const parts = words.flatMap(({ text, line, quoted }) =>
    (quoted ? [text] : text.split(/(=)/).filter(Boolean)).map((text) => ({ text, line })),
  );
  const settings = new Map<string, Piece>();
  for (let at = 0; at < parts.length; at++) {
    const { text: name, line } = parts[at]!;
    const assigned = parts[at + 1]?.text === '=';
    const value = assigned ? (parts[at + 2]?.text ?? '') : 'yes';
    settings.set(name.toLowerCase(), { text: value.replace(/^(["'])(.*)\1$/, '$2'), line });
    if (assigned) at += 2;
  }
  return settings;
}
