// What the page can ask of the worker.
import type { Link, TreeOptions } from 'bx-distance-models';
import { linksToCsv } from 'bx-distance-models/tables';
import { formatCount } from '../format.ts';
import { analyse } from './analyse.ts';
import { load, prepare } from './load.ts';
import type { Run } from './load.ts';
import { layOut } from './network.ts';
import type { Settings, Source } from './settings.ts';
import { drawTree } from './phylogram.ts';
import { survey } from './survey.ts';

export interface Measured {
  source: Source;
  settings: Settings;
}

export interface Linked extends Measured {
  threshold: number;
}

interface Joined extends Measured {
  method: NonNullable<TreeOptions['method']>;
  /** All sequences if it is not given. */
  ids: string[] | undefined;
}

const MAX_LINKS = 5e6;

async function* limited(links: AsyncIterable<Link>): AsyncGenerator<Link> {
  let count = 0;
  for await (const link of links) {
    if (++count > MAX_LINKS) {
      throw new Error(`There are over ${formatCount(MAX_LINKS)} links. Lower the threshold.`);
    }
    yield link;
  }
}

export const tasks = {
  async survey(source: Source, run: Run) {
    return survey(await load(source, run));
  },

  async analyse({ source, settings }: Measured, run: Run) {
    const { samples, options } = await prepare(source, settings, run);
    return analyse(samples, options);
  },

  async clusters({ source, settings, threshold }: Linked, run: Run) {
    const { samples, options } = await prepare(source, settings, run);
    const clusters = await samples.clusters({ ...options, threshold });
    return { clusters, warnings: samples.check({ ...options, threshold }) };
  },

  async network({ source, settings, threshold, ids }: Linked & { ids: string[] }, run: Run) {
    const { samples, options } = await prepare(source, settings, run);
    return layOut(samples.select(ids), options, threshold);
  },

  async tree({ source, settings, method, ids }: Joined, run: Run) {
    const { samples, options } = await prepare(source, settings, run);
    const tips = ids ? samples.select(ids) : samples;
    const root = method === 'nj' ? 'midpoint' : undefined;
    return drawTree(await tips.tree({ ...options, method, root }));
  },

  async links({ source, settings, threshold }: Linked, run: Run) {
    const { samples, options } = await prepare(source, settings, run);
    const parts: Blob[] = [];
    for await (const text of linksToCsv(limited(samples.links({ ...options, threshold })))) {
      parts.push(new Blob([text]));
    }
    return new Blob(parts, { type: 'text/csv' });
  },
};

export type Task = keyof typeof tasks;
export type InputOf<Name extends Task> = Parameters<(typeof tasks)[Name]>[0];
export type OutputOf<Name extends Task> = Awaited<ReturnType<(typeof tasks)[Name]>>;
