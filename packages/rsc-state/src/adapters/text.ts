import { corrupt } from './format.ts';

/** UTF-8, or the UTF-16 that a byte-order mark announces. */
export function decodeText(bytes: Uint8Array, place: string): string {
  const mark = `${bytes[0]},${bytes[1]}`;
  const encoding = mark === '255,254' ? 'utf-16le' : mark === '254,255' ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    corrupt(place, error);
  }
}
