// A multi-sample VCF, as an alignment with a site for each record whose REF is one base.
import { memoryBudget } from '../../host.ts';
import { MAX_SITES } from '../../limits.ts';
import {
  ROW_PROBLEMS,
  VCF_PROBLEMS,
  invalidVcf,
  vcfCannotBeAligned,
  vcfTooLarge,
} from '../../messages.ts';
import type { Builder } from '../builder.ts';
import { splitByteLines } from '../byte-lines.ts';
import { toText } from '../decode.ts';
import type { Sink } from '../decode.ts';

const codeOf = (character: string): number => character.charCodeAt(0);
const [TAB, HASH, DOT, SLASH, ZERO, COLON, N, BAR] = [9, 35, 46, 47, 48, 58, 78, 124];
const FIXED_COLUMNS = 9;

/** The letter of an allele that is one base, and otherwise N. */
const letterOf = (allele: string): number =>
  /^[ACGT]$/i.test(allele) ? codeOf(allele.toUpperCase()) : N;

/** The sites at which one sample does not have the reference's letter, with the letters that it has. */
class Calls {
  sites = new Uint32Array(16);
  letters = new Uint8Array(16);
  count = 0;

  add(site: number, letter: number): void {
    if (this.count === this.sites.length) {
      const { sites, letters } = this;
      [this.sites, this.letters] = [
        new Uint32Array(2 * this.count),
        new Uint8Array(2 * this.count),
      ];
      this.sites.set(sites);
      this.letters.set(letters);
    }
    this.sites[this.count] = site;
    this.letters[this.count++] = letter;
  }
}

/**
 * Returns the letter of the genotype at `from`. That is N if the call is missing or mixed, and 0 if
 * the text is not a valid genotype.
 */
function readGenotype(bytes: Uint8Array, from: number, letters: number[]): number {
  let letter: number | undefined;
  for (let at = from; ; at++) {
    let own: number | undefined = N;
    if (bytes[at] === DOT) {
      at++;
    } else {
      const start = at;
      let allele = 0;
      for (; bytes[at]! >= ZERO && bytes[at]! <= ZERO + 9; at++) {
        allele = 10 * allele + bytes[at]! - ZERO;
      }
      own = at > start ? letters[allele] : undefined;
    }
    if (own === undefined) return 0;
    letter = letter === undefined || letter === own ? own : N;
    if (bytes[at] === SLASH || bytes[at] === BAR) continue;
    return at === bytes.length || bytes[at] === TAB || bytes[at] === COLON ? letter : 0;
  }
}

export class VcfParser implements Sink {
  readonly #builder: Builder;
  readonly #lines = splitByteLines(
    (bytes, line) => this.#readLine(bytes, line),
    (line) => invalidVcf(line, ROW_PROBLEMS.tooLong),
  );
  #header: { ids: string[]; line: number } | undefined;
  #calls: Calls[] = [];
  #callCount = 0;
  readonly #reference: number[] = [];
  readonly #positions: number[] = [];
  readonly #chromosomes: string[] = [];
  #lastLine = 0;

  constructor(builder: Builder) {
    if (builder.options.unaligned) throw vcfCannotBeAligned();
    this.#builder = builder;
  }

  write(bytes: Uint8Array): void {
    this.#lines.write(bytes);
  }

  end(): void {
    this.#lines.end();
    if (!this.#header) throw invalidVcf(this.#lastLine, VCF_PROBLEMS.noHeader);
    if (this.#reference.length === 0) throw invalidVcf(this.#lastLine, VCF_PROBLEMS.noSites);
    const [builder, reference] = [this.#builder, Uint8Array.from(this.#reference)];
    const text = new Uint8Array(reference.length);
    for (const [index, id] of this.#header.ids.entries()) {
      const { sites, letters, count } = this.#calls[index]!;
      text.set(reference);
      for (let call = 0; call < count; call++) text[sites[call]!] = letters[call]!;
      builder.scanner.load(text);
      builder.scanner.scan(0, text.length);
      builder.add({ id, record: index + 1, line: this.#header.line });
    }
    const positions = Uint32Array.from(this.#positions);
    builder.details = { positions, chromosomes: this.#chromosomes, onlyVariable: true };
  }

  #readLine(bytes: Uint8Array, line: number): void {
    this.#lastLine = line;
    if (bytes.every((byte) => byte <= 32)) return;
    // A spreadsheet puts quotes around the meta lines that have commas.
    const start = bytes[0] === codeOf('"') ? 1 : 0;
    if (bytes[start] !== HASH) this.#readRecord(bytes, line);
    else if (bytes[start + 1] !== HASH) this.#readHeader(toText(bytes), line);
  }

  #readHeader(text: string, line: number): void {
    const columns = text
      .trimEnd()
      .split('\t')
      .map((column) => column.trim());
    const ids = columns.slice(FIXED_COLUMNS);
    if (columns[0]!.toUpperCase() !== '#CHROM') throw invalidVcf(line, VCF_PROBLEMS.notHeader);
    if (ids.length === 0 || ids.includes('')) throw invalidVcf(line, VCF_PROBLEMS.noSamples);
    if (this.#header) {
      // Files of different chromosomes may have been joined with `cat`.
      if (ids.join('\t') !== this.#header.ids.join('\t')) {
        throw invalidVcf(line, VCF_PROBLEMS.otherSamples);
      }
      return;
    }
    this.#header = { ids, line };
    this.#calls = ids.map(() => new Calls());
  }

  #readRecord(bytes: Uint8Array, line: number): void {
    if (!this.#header) throw invalidVcf(line, VCF_PROBLEMS.beforeHeader);
    const starts = [0];
    let end = bytes.length;
    while (bytes[end - 1]! <= 32) end--;
    for (let at = 0; at < end; at++) if (bytes[at] === TAB) starts.push(at + 1);
    const width = FIXED_COLUMNS + this.#calls.length;
    if (starts.length !== width) {
      throw invalidVcf(line, ROW_PROBLEMS.wrongCellCount(starts.length, width));
    }

    const fixed = toText(bytes.subarray(0, starts[FIXED_COLUMNS]! - 1)).split('\t');
    const [chromosome = '', position = '', , ref = '', alt = '', , filter = '', , format = ''] =
      fixed.map((cell) => cell.trim());
    if (!/^\d{1,9}$/.test(position)) throw invalidVcf(line, VCF_PROBLEMS.notPosition(position));
    if (!/^[A-Z]+$/i.test(ref)) throw invalidVcf(line, VCF_PROBLEMS.notBases(ref));
    if (ref.length > 1) return;
    if (!/^GT(:|$)/.test(format)) throw invalidVcf(line, VCF_PROBLEMS.noGenotype);

    const passed = /^(PASS|\.|)$/i.test(filter);
    const site = this.#reference.push(passed ? letterOf(ref) : N) - 1;
    this.#positions.push(Number(position));
    // Reuse the previous string, so that each name is stored only once.
    const previous = this.#chromosomes.at(-1);
    this.#chromosomes.push(previous === chromosome ? previous : chromosome);
    if (passed) {
      const alleles = alt === '.' ? [ref] : [ref, ...alt.replaceAll('"', '').split(',')];
      this.#readCalls(bytes.subarray(0, end), starts, alleles.map(letterOf), line);
    }
    if (site >= MAX_SITES || 10 * this.#callCount > memoryBudget()) throw vcfTooLarge(line);
  }

  #readCalls(bytes: Uint8Array, starts: number[], letters: number[], line: number): void {
    const site = this.#reference.length - 1;
    for (let sample = 0; sample < this.#calls.length; sample++) {
      const start = starts[FIXED_COLUMNS + sample]!;
      const letter = readGenotype(bytes, start, letters);
      if (letter === 0) {
        const [genotype] = toText(bytes.subarray(start)).split(/[\t:]/, 1);
        throw invalidVcf(line, VCF_PROBLEMS.notGenotype(genotype!, this.#header!.ids[sample]!));
      }
      if (letter === letters[0]) continue;
      this.#calls[sample]!.add(site, letter);
      this.#callCount++;
    }
  }
}
