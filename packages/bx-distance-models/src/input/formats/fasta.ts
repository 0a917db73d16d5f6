import { emptyInput, emptyRecord, missingId, notFasta, tooLong } from '../../messages.ts';
import type { Place } from '../../errors.ts';
import type { Scanner } from '../../kernel/scanner.ts';
import { MAX_ID_BYTES, MAX_SITES } from '../../limits.ts';
import { cutId } from '../builder.ts';
import type { Builder } from '../builder.ts';
import { chunksOf, toText } from '../decode.ts';
import type { Sink } from '../decode.ts';
import { characterError } from '../protein.ts';
import { adviceFor } from './detect.ts';

/** Small enough to stay in the cache between the copy and the scan. */
const CHUNK = 64 << 10;
const [TAB, LF, CR, SPACE, SEMICOLON, GREATER] = [9, 10, 13, 32, 59, 62];
/** Byte-order marks of joined files, the spaces of word processors, and DOS's end of file. */
const INVISIBLE = '\ufeff\u00a0\u200b\x1a';

/**
 * Reads FASTA in UTF-8. The scanner reads sites and white space, and this class handles every other
 * byte.
 */
export class FastaParser implements Sink {
  readonly #scanner: Scanner;
  readonly #builder: Builder;
  readonly #head: Uint8Array;
  #state: 'sites' | 'header' | 'comment' | 'character' = 'sites';
  /** The bytes read so far of a header or a multi-byte character. Either can span two chunks. */
  readonly #held = new Uint8Array(MAX_ID_BYTES);
  #heldCount = 0;
  #record: (Place & { id: string }) | undefined;

  /**
   * `head` is the start of the input. If the input is not FASTA, the error uses it to name the
   * format.
   */
  constructor(builder: Builder, head: Uint8Array) {
    this.#scanner = builder.scanner;
    this.#builder = builder;
    this.#head = head;
  }

  write(bytes: Uint8Array): void {
    for (const chunk of chunksOf(bytes, CHUNK)) {
      this.#scanner.load(chunk);
      for (let at = 0; at < chunk.length;) {
        if (this.#state === 'sites') at = this.#readSites(chunk, at);
        else if (this.#state === 'character') at = this.#readCharacter(chunk, at);
        else at = this.#readLine(chunk, at);
      }
    }
  }

  end(): void {
    if (this.#state === 'header') this.#openRecord();
    if (this.#state === 'character') this.#judgeCharacter();
    if (!this.#record) throw emptyInput();
    this.#closeRecord();
  }

  #readSites(chunk: Uint8Array, from: number): number {
    const scanner = this.#scanner;
    let at = from;
    if (this.#record) {
      at = scanner.scan(from, chunk.length);
      if (scanner.sites > MAX_SITES) throw tooLong('sites', MAX_SITES, this.#record);
    } else {
      // Before the first header there may be only white space, whose lines the scanner counts.
      while ([TAB, LF, CR, SPACE].includes(chunk[at]!)) at++;
      scanner.scan(from, at);
    }
    if (at === chunk.length) return at;
    const marker = scanner.atLineStart ? chunk[at] : undefined;
    if (marker === GREATER) this.#closeRecord();
    this.#state = marker === GREATER ? 'header' : marker === SEMICOLON ? 'comment' : 'character';
    // Reset the scanner, so that it does not count a CR before this text and an LF after it as one
    // line break.
    if (!this.#record) scanner.scan(0, 0);
    return this.#state === 'character' ? at : at + 1;
  }

  #readLine(chunk: Uint8Array, from: number): number {
    let at = from;
    for (; at < chunk.length && chunk[at] !== LF && chunk[at] !== CR; at++) {
      if (this.#state === 'comment') continue;
      if (this.#heldCount === MAX_ID_BYTES) throw tooLong('id bytes', MAX_ID_BYTES, this.#next());
      this.#held[this.#heldCount++] = chunk[at]!;
    }
    if (at < chunk.length) {
      if (this.#state === 'header') this.#openRecord();
      this.#state = 'sites';
    }
    return at;
  }

  #readCharacter(chunk: Uint8Array, at: number): number {
    this.#held[this.#heldCount++] = chunk[at]!;
    const lead = this.#held[0]!;
    const size = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (this.#heldCount === size) this.#judgeCharacter();
    return at + 1;
  }

  #judgeCharacter(): void {
    const [character] = this.#takeHeld();
    this.#state = 'sites';
    if (INVISIBLE.includes(character!)) return;
    const line = this.#scanner.line;
    if (!this.#record) throw notFasta(line, adviceFor(this.#head));
    const position = this.#scanner.sites + 1;
    throw characterError(character!, { ...this.#record, line, position }, toText(this.#head));
  }

  #takeHeld(): string {
    const bytes = this.#held.subarray(0, this.#heldCount);
    this.#heldCount = 0;
    return toText(bytes);
  }

  #next(): Place {
    return { record: this.#builder.records + 1, line: this.#scanner.line };
  }

  #openRecord(): void {
    const { record, line } = this.#next();
    const id = this.#takeHeld().trim();
    if (!id) throw missingId({ record, line });
    this.#record = { id, record, line };
  }

  #closeRecord(): void {
    if (!this.#record) return;
    const { records, options } = this.#builder;
    const setsLength = records === 0 && !options.unaligned;
    if (
      setsLength &&
      this.#scanner.sites === 0 &&
      !options.skip?.(cutId(this.#record.id, options))
    ) {
      throw emptyRecord(this.#record);
    }
    this.#builder.add(this.#record);
  }
}
