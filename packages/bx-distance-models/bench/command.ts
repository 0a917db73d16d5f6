// Runs the command in a process of its own, and measures that process.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { median } from '../../../scripts/bench/measure.ts';
import type { Outbreak } from './outbreak.ts';

export interface Usage {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
}

export interface Command {
  /** The arguments, separated by spaces. */
  line: string;
  /** Another build's bin/bx-distance.js. */
  bin?: string;
  /** An outbreak that another process simulates and pipes to the command. */
  piped?: Outbreak;
}

const BIN = join(import.meta.dirname, '../bin/bx-distance.js');
const PROBE = new URL('usage-probe.js', import.meta.url).href;

export async function runCommand(cwd: string, { line, bin = BIN, piped }: Command): Promise<Usage> {
  const script = join(import.meta.dirname, 'write-outbreak.ts');
  const source = piped && spawn(process.execPath, [script, JSON.stringify(piped)]);
  const child = spawn(process.execPath, ['--import', PROBE, bin, ...line.split(' ')], {
    cwd,
    stdio: [source?.stdout ?? 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const [usage, errors, [status]] = await Promise.all([
    text(child.stdio[3] as Readable),
    text(child.stderr!),
    once(child, 'close'),
  ]);
  assert.equal(status, 0, errors);
  return JSON.parse(usage);
}

/**
 * Returns each command's median usage. The commands take turns, so that a busy period slows them
 * all equally.
 */
export async function raceCommands(
  cwd: string,
  commands: Command[],
  rounds: number,
): Promise<Usage[]> {
  const runs = commands.map((): Usage[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) {
      runs[index]!.push(await runCommand(cwd, command));
    }
  }
  return runs.map((all) => ({
    seconds: median(all.map((run) => run.seconds)),
    cpuSeconds: median(all.map((run) => run.cpuSeconds)),
    megabytes: median(all.map((run) => run.megabytes)),
  }));
}

export function assertSameFiles(cwd: string, first: string, second: string): void {
  const read = (name: string): Buffer => readFileSync(join(cwd, name));
  assert.ok(read(first).equals(read(second)), `${first} and ${second} differ`);
}
