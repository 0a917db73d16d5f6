import assert from 'node:assert/strict';
import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { Alignment, tn93_distance } from 'bx-distance-models';
import { simulateOutbreak } from './outbreak.ts';

const options = {
  metric: 'tn93',
  ambiguity: 'resolve',
  maxAmbiguity: 0.015,
  minOverlap: 500,
  threshold: 0.015,
} as const;

async function report(name: string, alignment: Alignment): Promise<string[][]> {
  console.log(`${name}: ${alignment.ids.length} sequences of ${alignment.sites} sites`);
  for (const { message } of alignment.warnings) console.warn(`warning: ${message}`);
  const neighbours = await alignment.nearest({ ...options, threshold: Infinity });
  for (const { source, target, distance } of neighbours.slice(0, 3)) {
    console.log(`  nearest to ${source}: ${target}, TN93 ${distance.toFixed(4)}`);
  }
  const start = performance.now();
  const clusters = await alignment.clusters(options);
  const time = Math.round(performance.now() - start);
  const sizes = clusters.map((ids) => ids.length).filter((size) => size > 1);
  const largest = sizes.length > 0 ? `, the largest of ${Math.max(...sizes)} cases` : '';
  console.log(
    `${sizes.length} clusters at TN93 <= ${options.threshold}${largest}, found in ${time} ms`,
  );
  return clusters;
}

const [path] = process.argv.slice(2);
if (path) {
  // npm runs scripts in the package's folder, and notes where it was called from.
  const stream = createReadStream(resolve(process.env.INIT_CWD ?? '.', path));
  const alignment = await Alignment.fromStream(stream).catch((error: Error) => {
    console.error(error.message);
    process.exit(1);
  });
  await report(path, alignment);
} else {
  console.log(`TN93 of ATCGATCG and ATCGATCC: ${tn93_distance('ATCGATCG', 'ATCGATCC').toFixed(6)}`);
  const { fasta, chains } = simulateOutbreak(2000);
  assert.deepEqual(await report('A simulated outbreak', Alignment.fromFasta(fasta)), chains);
  console.log('They are exactly the simulated chains of transmission.');
}
