const NOT_YET = Symbol();

/**
 * Reads a renderer's stream one flush at a time. React may split a flush into chunks anywhere, even
 * inside a tag or a character, but it queues all the chunks at once. So a flush has ended when no
 * chunk is waiting.
 */
export class FlushReader {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  #next: Promise<ReadableStreamReadResult<Uint8Array>> | undefined;

  constructor(stream: ReadableStream<Uint8Array>) {
    this.#reader = stream.getReader();
  }

  /** Resolves to the next flush, or to undefined at the end of the stream. */
  async read(): Promise<Uint8Array | undefined> {
    const chunks: Uint8Array[] = [];
    let result = await (this.#next ?? this.#reader.read());
    while (!result.done) {
      chunks.push(result.value);
      this.#next = this.#reader.read();
      const waiting = await ifReady(this.#next);
      if (waiting === NOT_YET) break;
      result = waiting;
    }
    return chunks.length > 0 ? concat(chunks) : undefined;
  }

  cancel(reason: unknown): Promise<void> {
    return this.#reader.cancel(reason);
  }
}

async function ifReady<T>(promise: Promise<T>): Promise<T | typeof NOT_YET> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const nextTask = new Promise<typeof NOT_YET>((resolve) => {
    timer = setTimeout(resolve, 0, NOT_YET);
  });
  try {
    return await Promise.race([promise, nextTask]);
  } finally {
    clearTimeout(timer);
  }
}

export function concat(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
