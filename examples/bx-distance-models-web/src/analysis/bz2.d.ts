declare module 'bz2' {
  export function decompress(bytes: Uint8Array, checkCrc: boolean): Uint8Array<ArrayBuffer>;
}
