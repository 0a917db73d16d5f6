import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Alignment, Metric, TreeNode } from 'bx-distance-models';
import { median } from '../../../scripts/bench/measure.ts';
import { gather } from './jobs.ts';
import { startAnjl } from './peers.ts';
import { speedRow } from './report.ts';
import type { Row } from './report.ts';
import { clonal, genes, simulate } from './simulate.ts';

function lengthOf(root: TreeNode): number {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.children);
  return nodes.reduce((sum, node) => sum + node.length, 0);
}

/** The time from when the matrix is ready, which is half of the progress, and the tree's length. */
async function joinOurs(alignment: Alignment, metric: Metric): Promise<[number, number]> {
  let start: number | undefined;
  const { root } = await alignment.tree({
    metric,
    threads: 1,
    onProgress({ done, total }) {
      if (2 * done >= total) start ??= performance.now();
    },
  });
  return [performance.now() - start!, lengthOf(root)];
}

export async function* trees(folder: string): AsyncGenerator<Row> {
  using anjl = await startAnjl();
  const out = join(folder, 'length');
  for (const [kind, count, rounds] of [
    ['genes', 5000, 3],
    ['genes', 10_000, 1],
    ['clonal genomes', 5000, 3],
    ['clonal genomes', 10_000, 1],
  ] as const) {
    const metric = kind === 'genes' ? 'tn93' : 'snps';
    const alignment = await gather(
      kind === 'genes' ? simulate({ ...genes, count }) : clonal(count),
    );
    const path = join(folder, `${metric}-${count}`);
    writeFileSync(path, new Float32Array(await alignment.matrix({ metric })));
    await anjl.run(path);

    const [ours, theirs]: [number[], number[]] = [[], []];
    for (let round = 0; round < rounds; round++) {
      const [time, length] = await joinOurs(alignment, metric);
      ours.push(time);
      const start = performance.now();
      await anjl.run(path, out);
      theirs.push(performance.now() - start);
      // anjl has single precision and breaks ties otherwise, so the trees are near, and not equal.
      assert(Math.abs(Number(readFileSync(out, 'utf8')) / length - 1) < 0.02);
    }
    const job = `neighbour joining, ${count.toLocaleString('en-US')} ${kind}`;
    yield speedRow(job, median(ours), 'anjl', median(theirs));
  }
}
