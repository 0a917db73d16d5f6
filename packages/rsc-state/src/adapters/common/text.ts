import { errors } from '../../messages.ts';

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return 'utf-8';
}

/** Decodes bytes as UTF-8, or as UTF-16 if they start with its byte-order mark. */
export function decodeText(bytes: Uint8Array, place: string): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (error) {
    throw errors.corrupt(place, error);
  }
}
