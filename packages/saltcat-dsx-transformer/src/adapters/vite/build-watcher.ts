import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MISSING, isFresh, isOfEnvironment } from '../../executor/observations.ts';
import type { Observation } from '../../executor/observations.ts';

const INTERVAL = 250;

/**
 * Triggers a rebuild in `vite build --watch` when a missing file appears, or a SQLite log gets a
 * commit. The bundler cannot watch for those, so this class polls them. On a change it writes to a
 * signal file, which the bundler does watch. Last seen in Vite 8.4. The polling for missing files
 * can go once `addWatchFile` accepts a path that does not exist yet.
 */
export class BuildWatcher {
  readonly #folder = mkdtempSync(join(tmpdir(), 'dsx-watch-'));
  /** The path of the signal file, which the bundler must watch. */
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

  /**
   * Call this when a build begins. The build then calls `track` for each file that it still uses.
   */
  reset(): void {
    this.#polled.clear();
  }

  close(): void {
    clearInterval(this.#timer);
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #poll(): void {
    // Keep writing the signal until a build begins. The bundler's watcher starts late, and may miss
    // a single write.
    if (![...this.#polled.values()].every(isFresh)) writeFileSync(this.signal, String(Date.now()));
  }
}
