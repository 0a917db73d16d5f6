// The library reads gzip itself. The other decoders are loaded only for a file that needs them.

/** bzip2's marks for the start of a stream and its first block, and for its end. */
const BZIP2_START = /BZh[1-9]1AY&SY/g;
const BZIP2_END = 0x177245385090n;

/** The end mark is followed by 32 bits of checksum and up to 7 of padding. */
function endsWhole(stream: Uint8Array): boolean {
  const tail = stream.subarray(-11).reduce((bits, byte) => (bits << 8n) | BigInt(byte), 0n);
  return [0, 1, 2, 3, 4, 5, 6, 7].some(
    (padding) => BigInt.asUintN(48, tail >> BigInt(32 + padding)) === BZIP2_END,
  );
}

/**
 * Splits the file into its streams, because pbzip2 writes many and the `bz2` package reads only the
 * first. That package also does not detect a truncated stream. Both were last seen in bz2 1.0.1. This
 * can go once it does both.
 */
async function bunzip(file: Blob): Promise<Blob> {
  const { decompress } = await import('bz2');
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marks = new TextDecoder('latin1').decode(bytes).matchAll(BZIP2_START);
  const starts = Array.from(marks, ({ index }) => index);
  const streams = starts.map((start, index) => bytes.subarray(start, starts[index + 1]));
  if (!streams.every(endsWhole)) throw new Error('no end mark');
  return new Blob(streams.map((stream) => decompress(stream, true)));
}

async function unxz(file: Blob): Promise<Blob> {
  const { XzReadableStream } = await import('xz-decompress');
  return new Response(new XzReadableStream(file.stream())).blob();
}

async function unzstd(file: Blob): Promise<Blob> {
  const { decompress } = await import('fzstd');
  return new Blob([
    decompress(new Uint8Array(await file.arrayBuffer())) as Uint8Array<ArrayBuffer>,
  ]);
}

const DECODERS = [
  { name: 'xz', magic: [0xfd, 0x37, 0x7a, 0x58], decode: unxz },
  { name: 'zstd', magic: [0x28, 0xb5, 0x2f, 0xfd], decode: unzstd },
  { name: 'bzip2', magic: [0x42, 0x5a, 0x68], decode: bunzip },
];

export async function unpack(file: Blob): Promise<Blob> {
  const head = new Uint8Array(await file.slice(0, 4).arrayBuffer());
  const decoder = DECODERS.find(({ magic }) => magic.every((byte, index) => head[index] === byte));
  if (!decoder) return file;
  return decoder.decode(file).catch((cause: unknown) => {
    throw new Error(`The ${decoder.name} data is damaged or cut short.`, { cause });
  });
}
