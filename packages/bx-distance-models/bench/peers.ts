import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export interface Peer extends Disposable {
  /** Does the peer's job on a file, and saves the result to `out` if that is given. */
  run(input: string, out?: string): Promise<void>;
}

/** A peer stays running, so that its start-up is not timed. */
async function start(command: string, script: string): Promise<Peer> {
  const child = spawn(command, [join(import.meta.dirname, script)], {
    env: { ...process.env, OMP_NUM_THREADS: '1', NUMBA_NUM_THREADS: '1' },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  await once(child, 'spawn').catch((cause: unknown) => {
    throw new Error(`Cannot run ${command}. scripts/install-tools installs it.`, { cause });
  });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async run(input, out) {
      child.stdin.write(out ? `${input}\t${out}\n` : `${input}\n`);
      for (;;) {
        const { done, value } = await answers.next();
        if (done) throw new Error(`${script} failed`);
        if (value === 'done') return;
      }
    },
    [Symbol.dispose]: () => void child.stdin.end(),
  };
}

const python = join(import.meta.dirname, '../.venv/bin/python');

export const startHammingdist = (): Promise<Peer> => start(python, 'peer-hammingdist.py');
export const startAnjl = (): Promise<Peer> => start(python, 'peer-anjl.py');
export const startApe = (): Promise<Peer> => start('Rscript', 'peer-ape.R');
