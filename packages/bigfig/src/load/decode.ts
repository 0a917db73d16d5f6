import { badEncoding } from '../messages.ts';
import { SourceFile } from './file.ts';

function encodingOf([first, second]: Uint8Array): string {
  // Without a byte-order mark, rely on the first character being ASCII: in UTF-16, one of its two
  // bytes is zero.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/**
 * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and converts all line endings to
 * `\n`.
 */
export function decode(name: string, bytes: Uint8Array): SourceFile {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding)
    .decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r*\n|\r/g, '\n');
  const file = new SourceFile(name, text);
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // The file probably uses a legacy code page. Its bytes do not say which one, so do not guess.
    throw file.locate(badEncoding(), text.indexOf('\uFFFD'));
  }
  if (text.includes('\0')) throw file.locate(badEncoding(), text.indexOf('\0'));
  return file;
}
