import { Alignment } from 'bx-distance-models';
import type { Ambiguity, LinkOptions, Metric } from 'bx-distance-models';
import { csvId } from '../csv.ts';
import { formatCount } from '../format.ts';
import { analyse } from './analyse.ts';
import type { Analysis } from './analyse.ts';

export interface Settings {
  file: File;
  metric: Metric;
  ambiguity: Ambiguity;
}

/** With a threshold, the answer is the links; without one, the analysis. */
export type Request = Settings & { threshold?: number };
export type Reply = { progress: number } | { result: Analysis | Blob } | { error: string };

const MAX_LINKS = 5e6;

const reply = (message: Reply): void => postMessage(message);

async function linksCsv(alignment: Alignment, options: LinkOptions): Promise<Blob> {
  const parts = [new Blob(['ID1,ID2,Distance\n'])];
  let [text, count] = ['', 0];
  for await (const { source, target, distance } of alignment.links(options)) {
    if (++count > MAX_LINKS) {
      throw new Error(
        `There are over ${formatCount(MAX_LINKS)} links. Lower the threshold, or use bx-distance links.`,
      );
    }
    text += `${csvId(source)},${csvId(target)},${distance}\n`;
    if (text.length < 1e6) continue;
    parts.push(new Blob([text]));
    text = '';
  }
  return new Blob([...parts, text], { type: 'text/csv' });
}

onmessage = async ({ data: { file, metric, ambiguity, threshold } }: MessageEvent<Request>) => {
  // Without `minOverlap`, two sequences with no site in common would be 0 SNPs apart.
  const options = { metric, ambiguity, minOverlap: 1 };
  try {
    const alignment = await Alignment.fromStream(file);
    const result =
      threshold === undefined
        ? await analyse(alignment, options, (progress) => reply({ progress }))
        : await linksCsv(alignment, { ...options, threshold });
    reply({ result });
  } catch (error) {
    reply({ error: `${file.name}: ${(error as Error).message}` });
  }
};
