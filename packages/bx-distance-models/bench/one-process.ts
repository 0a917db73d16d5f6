// Usage: one-process.ts FASTA THREADS. Finds links in a process of its own, whose peak memory is the job's.
import { readFileSync } from 'node:fs';
import { Alignment } from 'bx-distance-models';
import { median } from '../../../scripts/bench/measure.ts';

const [path, threads] = process.argv.slice(2);
const options = {
  metric: 'tn93',
  ambiguity: 'resolve',
  threshold: 0.015,
  threads: Number(threads),
} as const;

async function pass(): Promise<{ links: number; nanoseconds: number; pairs: number }> {
  const start = performance.now();
  const alignment = Alignment.fromFasta(readFileSync(path!));
  let links = 0;
  for await (const link of alignment.links(options)) links += Number(link.distance >= 0);
  const pairs = (alignment.ids.length * (alignment.ids.length - 1)) / 2;
  return { links, pairs, nanoseconds: ((performance.now() - start) * 1e6) / pairs };
}

// A short job is repeated and its median kept, so that compiling does not flatter the ratio.
const passes = [await pass()];
while (passes.length < 9 && passes[0]!.pairs < 1e9) passes.push(await pass());
const nanoseconds = median(passes.map((result) => result.nanoseconds));
// Not resourceUsage().maxRSS, which starts at the size of the parent process.
const [, kibibytes] = /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))!;
const megabytes = (Number(kibibytes) * 1024) / 1e6;
console.log(JSON.stringify({ links: passes[0]!.links, nanoseconds, megabytes }));
