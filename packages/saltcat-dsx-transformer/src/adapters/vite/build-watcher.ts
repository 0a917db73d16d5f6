import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MISSING, isFresh, isOfEnvironment } from '../../executor/observations.ts';
import type { Observation } from '../../executor/observations.ts';

const INTERVAL = 250;

/**
 * Tells `vite build --watch` of a file that appears. The bundler cannot watch a missing path, and its
 * folder often holds the build's own output, so these are polled, and a change touches a signal file.
 */
export class BuildWatcher {
  readonly #folder = mkdtempSync(join(tmpdir(), 'dsx-watch-'));
  /** For the bundler to watch. */
  readonly signal: string = join(this.#folder, 'signal');
  readonly #missing = new Map<string, Observation[]>();
  readonly #timer = setInterval(() => this.#poll(), INTERVAL).unref();

  constructor() {
    writeFileSync(this.signal, '');
  }

  track(file: string, observations: Observation[]): void {
    this.#missing.set(
      file,
      observations.filter(({ aspect, digest }) => digest === MISSING && !isOfEnvironment(aspect)),
    );
  }

  /** A build has begun, and will track each file that is still part of it. */
  reset(): void {
    this.#missing.clear();
  }

  close(): void {
    clearInterval(this.#timer);
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #poll(): void {
    // The signal repeats until a build begins, since the bundler's watcher starts late and may miss one.
    if (![...this.#missing.values()].every(isFresh)) writeFileSync(this.signal, String(Date.now()));
  }
}
