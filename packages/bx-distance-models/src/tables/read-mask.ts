import { BED_PROBLEMS, invalidTable } from '../messages.ts';
import type { FileContents } from '../types.ts';
import { eachLine, fromRaw } from './lines.ts';

type Visit = (from: number, to: number, chromosome: string, line: number) => void;

/**
 * BED counts from 0 and excludes the end of a range. `visit` receives ranges that count from 1 and
 * include both ends.
 */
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
      throw invalidTable(line, BED_PROBLEMS.notRange);
    }
    visit(Number(start) + 1, Number(end), name!, line);
  });
}

/**
 * Reads a BED file, and returns its ranges as the `mask` option of `Alignment.filter`. Throws a
 * `DistanceError` if a line is malformed, if the ranges name more than one chromosome, or if a
 * range ends after `sites`.
 */
export function parseMask(contents: FileContents, sites = Infinity): [from: number, to: number][] {
  const mask: [number, number][] = [];
  let firstName: string | undefined;
  eachRange(contents, (from, to, name, line) => {
    firstName ??= name;
    if (name !== firstName) throw invalidTable(line, BED_PROBLEMS.secondName(firstName, name));
    if (to > sites) throw invalidTable(line, BED_PROBLEMS.pastEnd(to, sites));
    mask.push([from, to]);
  });
  return mask;
}

/**
 * Like `parseMask`, but keeps the chromosome of each range, as a mask for a VCF needs. Throws a
 * `DistanceError` if a line is malformed.
 */
export function parseBed(contents: FileContents): [from: number, to: number, chromosome: string][] {
  const mask: [number, number, string][] = [];
  eachRange(contents, (from, to, chromosome) => mask.push([from, to, chromosome]));
  return mask;
}
