import { Inflater } from '../kernel/inflater.ts';
import type { Kernel } from '../kernel/kernel.ts';

/** A stage of reading. The bytes that it is given are valid only during the call. */
export interface Sink {
  write(bytes: Uint8Array): void;
  end(): void;
}

/** Keep it small, because a chunk of gzip can expand a thousand times. */
const GZIP_CHUNK = 16 << 10;
const UTF16_CHUNK = 256 << 10;

/** Passes UTF-8 to `next`, from a file that may be gzipped and may be UTF-16. */
export function decode(kernel: Kernel, next: Sink): Sink {
  const text = sniff(2, ([first, second]) => {
    if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
      return recode('utf-16le', next);
    }
    if ((first === 0xfe && second === 0xff) || (second && first === 0)) {
      return recode('utf-16be', next);
    }
    return next;
  });
  return sniff(2, ([first, second]) =>
    first === 0x1f && second === 0x8b ? gunzip(kernel, text) : text,
  );
}

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Text that is not valid UTF-8 is decoded as Windows-1252, so that distinct ids stay distinct. */
export function toText(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Buffers the first `size` bytes, and then uses them to choose the next stage. */
export function sniff(size: number, choose: (head: Uint8Array) => Sink): Sink {
  const head = new Uint8Array(size);
  let held = 0;
  let next: Sink | undefined;
  const open = (): Sink => {
    next = choose(head.subarray(0, held));
    next.write(head.subarray(0, held));
    return next;
  };
  return {
    write(bytes) {
      if (next) return next.write(bytes);
      const taken = bytes.subarray(0, size - held);
      head.set(taken, held);
      held += taken.length;
      if (held === size) open().write(bytes.subarray(taken.length));
    },
    end: () => (next ?? open()).end(),
  };
}

export function* chunksOf(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size) {
    yield bytes.subarray(start, start + size);
  }
}

function gunzip(kernel: Kernel, next: Sink): Sink {
  const inflater = new Inflater(kernel);
  const inflate = (chunk: Uint8Array): void => next.write(inflater.inflate(chunk));
  return {
    write(bytes) {
      for (const chunk of chunksOf(bytes, GZIP_CHUNK)) inflate(chunk);
    },
    end() {
      inflate(new Uint8Array());
      next.end();
    },
  };
}

function recode(encoding: string, next: Sink): Sink {
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()];
  return {
    write(bytes) {
      for (const chunk of chunksOf(bytes, UTF16_CHUNK)) {
        next.write(encoder.encode(decoder.decode(chunk, { stream: true })));
      }
    },
    end() {
      next.write(encoder.encode(decoder.decode()));
      next.end();
    },
  };
}
