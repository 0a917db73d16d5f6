import { cpus } from 'node:os';

export interface RaceOptions {
  /** Timed rounds; each contender runs once in each. */
  rounds?: number;
  /** Untimed rounds before them. */
  warmup?: number;
}

/**
 * Returns each contender's median time in milliseconds. The contenders take turns, and a different
 * one starts each round, so that a slow period on the machine affects them all equally.
 */
export async function race<Name extends string>(
  contenders: Record<Name, () => unknown>,
  { rounds = 15, warmup = 3 }: RaceOptions = {},
): Promise<Record<Name, number>> {
  const names = Object.keys(contenders) as Name[];
  const times = names.map((): number[] => []);
  for (let round = 0; round < warmup + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const index = (round + turn) % names.length;
      const start = performance.now();
      await contenders[names[index]!]();
      if (round >= warmup) times[index]!.push(performance.now() - start);
    }
  }
  const medians = names.map((name, index) => [name, median(times[index]!)]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** Prints rows as a Markdown table, under a title and the machine that ran them. */
export function printTable(title: string, rows: Record<string, string | number>[]): void {
  const header = Object.keys(rows[0] ?? {});
  const cells = [header, ...rows.map((row) => header.map((name) => String(row[name] ?? '')))];
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column]!.length)));
  cells.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  console.log(`\n${title} (${cpus().length} x ${cpus()[0]?.model}, Node ${process.version})\n`);
  for (const row of cells) {
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`);
  }
}
