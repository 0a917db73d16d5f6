import { BED_FAULTS, invalidTable } from '../messages.ts';
import type { FileContents } from '../types.ts';
import { eachLine, fromRaw } from './lines.ts';

type Visit = (from: number, to: number, chromosome: string, line: number) => void;

/** BED counts from 0 and excludes a range's end. `visit` gets ranges as `filter` takes them. */
function eachRange(contents: FileContents, visit: Visit): void {
  let first = true;
  eachLine(contents, (raw, line) => {
    if (/^\s*(#|track\s|browser\s|$)/.test(raw)) return;
    const text = fromRaw(raw).trim();
    const [name, start = '', end = ''] = text.split(text.includes('\t') ? /\s*\t\s*/ : /\s+/);
    const isHeader = first && /start/i.test(start) && /end|stop/i.test(end);
    first = false;
    if (isHeader) return;
    if (!/^\d+$/.test(start) || !/^\d+$/.test(end) || Number(start) >= Number(end)) {
      throw invalidTable(line, BED_FAULTS.notRange);
    }
    visit(Number(start) + 1, Number(end), name!, line);
  });
}

/**
 * Returns a BED file's ranges, as the `mask` for an alignment of `sites` sites. All the ranges must
 * have the same name.
 */
export function parseMask(contents: FileContents, sites = Infinity): [from: number, to: number][] {
  const mask: [number, number][] = [];
  let firstName: string | undefined;
  eachRange(contents, (from, to, name, line) => {
    firstName ??= name;
    if (name !== firstName) throw invalidTable(line, BED_FAULTS.secondName(firstName, name));
    if (to > sites) throw invalidTable(line, BED_FAULTS.pastEnd(to, sites));
    mask.push([from, to]);
  });
  return mask;
}

/** Returns a BED file's ranges with their chromosomes, as the `mask` for a VCF. */
export function parseBed(contents: FileContents): [from: number, to: number, chromosome: string][] {
  const mask: [number, number, string][] = [];
  eachRange(contents, (from, to, chromosome) => mask.push([from, to, chromosome]));
  return mask;
}
