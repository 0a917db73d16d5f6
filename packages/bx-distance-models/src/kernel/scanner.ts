import { blocksFor, recordBytes } from '../store/record.ts';
import { bytesAt, writeInput } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/** The values of `Dots` in crate/src/pack.rs, in order. */
const DOTS = ['none', 'padding', 'matches'] as const;

const encoder = new TextEncoder();

/** Turns sequence text into packed records, one sequence at a time. */
export class Scanner {
  readonly #kernel: Kernel;

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  configure(otherLettersAsN: boolean, dotsMatchFirst: boolean): void {
    this.#kernel.configure(Number(otherLettersAsN), Number(dotsMatchFirst));
  }

  /** Makes these the bytes that `scan` reads. */
  load(chunk: Uint8Array): void {
    writeInput(this.#kernel, chunk);
  }

  /** Takes sites and white space from the loaded bytes. Returns the offset at which it stopped. */
  scan(from: number, to: number): number {
    return this.#kernel.scan(from, to, 1);
  }

  /** Takes sites from text. Returns the first character that is not one, if any. */
  scanText(text: string): string | undefined {
    const kernel = this.#kernel;
    // Every valid character is one byte, so the first invalid one is at the same offset in both.
    const input = bytesAt(kernel, kernel.input(text.length), text.length);
    const stop = kernel.scan(0, encoder.encodeInto(text, input).written, 0);
    return stop < text.length ? String.fromCodePoint(text.codePointAt(stop)!) : undefined;
  }

  /** The number of sites in the sequence so far. */
  get sites(): number {
    return this.#kernel.scanned_sites();
  }

  get line(): number {
    return this.#kernel.line();
  }

  get atLineStart(): boolean {
    return this.#kernel.at_line_start() !== 0;
  }

  /** Ends the sequence. Its record is valid until the next call into the kernel that can allocate. */
  finish(): { record: Uint8Array; dots: (typeof DOTS)[number]; aminoAcids: number } {
    const kernel = this.#kernel;
    const [size, aminoAcids] = [recordBytes(blocksFor(this.sites)), kernel.amino_acids()];
    const record = bytesAt(kernel, kernel.pack(), size);
    return { record, dots: DOTS[kernel.dots()]!, aminoAcids };
  }
}
