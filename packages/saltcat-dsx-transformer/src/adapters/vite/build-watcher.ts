import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MISSING, isFresh, isOfEnvironment } from '../../executor/observations.ts';
import type { Observation } from '../../executor/observations.ts';

const INTERVAL = 250;

/**
 * Tells `vite build --watch` of a file that appears, or a commit to a SQLite log. The bundler cannot
 * watch those, so they are polled, and a change touches a signal file.
 */
export class BuildWatcher {
  readonly #folder = mkdtempSync(join(tmpdir(), 'dsx-watch-'));
  /** For the bundler to watch. */
  readonly signal: string = join(this.#folder, 'signal');
  readonly #polled = new Map<string, Observation[]>();
  readonly #timer = setInterval(() => this.#poll(), INTERVAL).unref();

  constructor() {
    writeFileSync(this.signal, '');
  }

  track(file: string, observations: Observation[]): void {
    this.#polled.set(
      file,
      observations.filter(
        ({ aspect, digest }) =>
          aspect === 'wal' || (digest === MISSING && !isOfEnvironment(aspect)),
      ),
    );
  }

  /** A build has begun, and will track each file that is still part of it. */
  reset(): void {
    this.#polled.clear();
  }

  close(): void {
    clearInterval(this.#timer);
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #poll(): void {
    // The signal repeats until a build begins, since the bundler's watcher starts late and may miss one.
    if (![...this.#polled.values()].every(isFresh)) writeFileSync(this.signal, String(Date.now()));
  }
}
