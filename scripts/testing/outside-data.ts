import { existsSync } from 'node:fs';
import { outsideData } from '../workspace.ts';

/**
 * Vitest's global set-up for the system tests. It prints a notice if some of them could not run.
 */
export default function setup(): () => void {
  return () => {
    if (existsSync(outsideData)) return;
    console.log(
      `The checks of bx-distance-models on real alignments (test/system/real-data) did not run, because ${outsideData} is missing: that data comes from the ape, HyPhy, HIV-TRACE and Nextstrain projects, as CONTRIBUTING.md explains.`,
    );
  };
}
