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

/**
 * Returns the time to build the tree from a finished matrix, and the tree's total length. The
 * matrix is finished when progress reaches 50%.
 */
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
    ['genomes of one outbreak', 5000, 3],
    ['genomes of one outbreak', 10_000, 1],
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
      // anjl uses single precision and breaks ties differently, so the trees are close but not
      // equal.
      assert(Math.abs(Number(readFileSync(out, 'utf8')) / length - 1) < 0.02);
    }
    const job = `neighbour joining from a ready matrix, ${count.toLocaleString('en-US')} ${kind}`;
    yield speedRow(job, median(ours), 'anjl', median(theirs));
  }
}
