import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { check, diff } from '../check/index.ts';
import type { Issue, Schema } from '../check/index.ts';
import { printContext } from '../check/print.ts';
import { isSchema } from '../check/schema.ts';
import { checkValues } from '../check/space.ts';
import { load } from '../load/index.ts';
import type { LiveConfig } from '../load/index.ts';
import { blamer } from '../load/snapshot.ts';
import {
  formatPosition,
  noSchema,
  noSchemaExport,
  unusedNameWarning,
  variablesLeftHint,
} from '../messages.ts';
import { inspect } from '../read/inspect.ts';
import { isNearMiss } from '../spelling.ts';
import type { Context, Path, SectionInfo, Tree } from '../types.ts';
import type { Command, Job } from './arguments.ts';

export interface Report {
  /** What `--json` prints. */
  data: unknown;
  lines: string[];
  hasFinding?: boolean;
}

const show = (value: unknown): string => JSON.stringify(value) ?? '(not set)';
const dotted = (path: Path): string => path.join('.') || '(the root)';
const count = ({ length }: unknown[], noun: string): string =>
  `${length} ${noun}${length === 1 ? '' : 's'}`;

const open = (files: string[], { env }: Job): Promise<LiveConfig> =>
  load(files, env ? { env: process.env } : {});

function place(live: LiveConfig, section: SectionInfo, path: Path): string {
  const conditions =
    Object.keys(section.context).length > 0 ? ` (${printContext(section.context)})` : '';
  return formatPosition(live.where(section, path)) + conditions;
}

/** A person typed this context, so a slip in it is refused, unlike one in a request. */
function contextOf(job: Job, ...lives: LiveConfig[]): Context {
  const settings = lives.map(({ current }) => inspect(current, 'config').settings);
  const names = settings.flatMap(({ dimensions }) => [...dimensions.keys()]);
  const isClosed = settings.every(({ closed }) => closed);
  const used = new Map<string, string[]>();
  for (const [name, values] of job.context) {
    if (isClosed || names.some((known) => isNearMiss(name, known))) used.set(name, values);
    else console.error(unusedNameWarning(name));
  }
  checkValues(used, settings, ['context']);
  return Object.fromEntries(
    [...used].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}

function holdsVariable(live: LiveConfig, { context, path }: Issue): boolean {
  const result = live.current.read(context, { frozen: true });
  const value = path.reduce<unknown>((parent, key) => (parent as Tree | undefined)?.[key], result);
  return typeof value === 'string' && value.includes('${');
}

async function importSchema(path: string): Promise<Schema> {
  const module = (await import(pathToFileURL(resolve(path)).href).catch((error: Error) => {
    throw noSchema(error.message);
  })) as { default?: { schema?: unknown }; schema?: unknown };
  const schema = [module.default, module.schema, module.default?.schema].find(isSchema);
  if (!schema) throw noSchema(noSchemaExport);
  return schema;
}

export const commands: Record<Command, (job: Job) => Promise<Report>> = {
  async read(job) {
    const live = await open(job.files, job);
    const data = live.current.read(contextOf(job, live));
    return { data, lines: [JSON.stringify(data, null, 2)] };
  },

  async explain(job) {
    const live = await open(job.files, job);
    const entries = live.current.explain(contextOf(job, live));
    return {
      data: entries.map((entry) => ({ ...entry, ...live.where(entry.section, entry.path) })),
      lines: entries.flatMap(({ path, value, section, overrode }) => [
        `${dotted(path)} = ${show(value)}  ${place(live, section, path)}`,
        ...overrode
          .toReversed()
          .map((old) => `  overrode ${show(old.value)}  ${place(live, old.section, path)}`),
      ]),
    };
  },

  async check(job) {
    const live = await open(job.files, job);
    const schema = job.schema === undefined ? undefined : await importSchema(job.schema);
    const data = await check(live.current, {
      schema,
      values: contextOf(job, live),
      budget: job.budget,
    });
    const { issues, dead, exhaustive } = data;
    const blame = blamer(live.current);
    const coverage = exhaustive ? 'on every outcome' : 'subtree by subtree, not on every outcome';
    const lines = [
      ...issues.map(({ context, path, message }) => {
        const at = formatPosition(live.where(blame(context, path), path));
        return `${at}: ${dotted(path)}: ${message} (for ${printContext(context)})`;
      }),
      ...dead.map(({ section, path, by }) => {
        const rivals = by.map((other) => place(live, other, path)).join(', ');
        const reason = rivals
          ? `it is always overridden by ${rivals}`
          : 'its section can never match';
        return `${formatPosition(live.where(section, path))}: ${dotted(path)} is dead: ${reason}`;
      }),
      `${count(issues, 'issue')}, ${count(dead, 'dead value')}. ${schema ? `The schema was tried ${coverage}.` : 'No --schema was given.'}`,
    ];
    if (!job.env && issues.some((issue) => holdsVariable(live, issue))) {
      console.error(variablesLeftHint);
    }
    return { data, lines, hasFinding: issues.length + dead.length > 0 };
  },

  async diff(job) {
    const { base = [], files, budget } = job;
    const before = await open([...base, files[0]!], job);
    const after = await open([...base, files[1]!], job);
    const data = diff(before.current, after.current, {
      values: contextOf(job, before, after),
      budget,
    });
    const lines = data.map(
      (change) =>
        `${dotted(change.path)}: ${show(change.before)} -> ${show(change.after)}  (for ${printContext(change.context)})`,
    );
    return { data, lines: data.length > 0 ? lines : ['No context gets anything different.'] };
  },
};
