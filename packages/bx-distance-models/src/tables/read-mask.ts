import { BED_FAULTS, invalidTable } from '../messages.ts';
import type { FileContents } from '../types.ts';
import { eachLine, fromRaw } from './lines.ts';

/** A BED file's ranges, which count from 0 and exclude their end, as `filter` takes them. */
export function parseMask(contents: FileContents, sites = Infinity): [from: number, to: number][] {
  const mask: [number, number][] = [];
  let firstName: string | undefined;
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
    firstName ??= name!;
    if (name !== firstName) throw invalidTable(line, BED_FAULTS.secondName(firstName, name!));
    if (Number(end) > sites) throw invalidTable(line, BED_FAULTS.pastEnd(Number(end), sites));
    mask.push([Number(start) + 1, Number(end)]);
  });
  return mask;
}
