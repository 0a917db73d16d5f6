import type { Progress } from '../types.ts';

const WIDTH = 24;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

export interface ProgressBar {
  update(progress: Progress, unit: string): void;
  clear(): void;
}

export function createProgressBar(): ProgressBar {
  let start = 0;
  let drawn: number | undefined;
  const clear = (): void => {
    if (drawn !== undefined) process.stderr.write(CLEAR_LINE);
    drawn = undefined;
  };
  return {
    clear,
    update({ done, total }, unit) {
      const now = performance.now();
      if (done === 0) start = now;
      if (done === total) return clear();
      if (drawn !== undefined && now - drawn < REDRAW_MILLISECONDS) return;
      drawn = now;
      const share = done / total;
      const bar = '█'.repeat(share * WIDTH).padEnd(WIDTH, '░');
      const left =
        done > 0 ? `, ${Math.ceil(((now - start) * (1 / share - 1)) / 1000)} s left` : '';
      const count = total.toLocaleString('en-US');
      process.stderr.write(
        `${CLEAR_LINE}${bar} ${Math.floor(100 * share)}% of ${count} ${unit}${left}`,
      );
    },
  };
}
