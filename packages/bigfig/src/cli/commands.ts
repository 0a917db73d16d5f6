import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { trySchema } from '../check/check.ts';
import { findDead } from '../check/dead.ts';
import type { DeadValue } from '../check/dead.ts';
import { diff } from '../check/diff.ts';
import type { Issue } from '../check/issues.ts';
import { UNSET_LABEL } from '../check/labels.ts';
import { printContext } from '../check/print.ts';
import { isSchema } from '../check/schema.ts';
import type { Schema } from '../check/schema.ts';
import { checkValues } from '../check/space.ts';
import { build } from '../load/build.ts';
import { readFiles, toFileSpecs } from '../load/read-files.ts';
import { placeFinding, positionOf } from '../load/snapshot.ts';
import type { Snapshot } from '../load/snapshot.ts';
import {
  arraysNotTried,
  coverageNotes,
  formatPosition,
  noSchema,
  noSchemaExport,
  unsetHint,
  unusedNameWarning,
  variablesLeftHint,
} from '../messages.ts';
import { inspect } from '../read/inspect.ts';
import { isNearMiss } from '../spelling.ts';
import { runAsync } from '../task.ts';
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

async function open(files: string[], { command, context, env, mask }: Job): Promise<Snapshot> {
  // `read` and `explain` use exactly one context. A dimension that it does not name is unset, so
  // the variables in that dimension's sections are not required.
  const hasOneContext = command === 'read' || command === 'explain';
  const valuesFor = (names: string[]): Context => ({
    ...(hasOneContext && Object.fromEntries(names.map((name) => [name, undefined]))),
    ...Object.fromEntries(context),
  });
  const parsed = await runAsync(readFiles(toFileSpecs(files)));
  return build(parsed, { config: {}, env: env ? process.env : undefined, mask, valuesFor });
}

function place({ files }: Snapshot, section: SectionInfo, path: Path): string {
  const conditions =
    Object.keys(section.context).length > 0 ? ` (${printContext(section.context)})` : '';
  return formatPosition(positionOf(files, section, path)) + conditions;
}

/**
 * Returns the context from the command line, and throws on a typo in it. The library ignores
 * unknown values because they come from requests, but here a person typed them.
 */
function contextOf(job: Job, ...snapshots: Snapshot[]): Context {
  const settings = snapshots.map(({ config }) => inspect(config, 'config').settings);
  const names = settings.flatMap(({ dimensions }) => [...dimensions.keys()]);
  const isClosed = settings.every(({ closed }) => closed);
  const used = new Map<string, string[]>();
  for (const [name, values] of job.context) {
    if (isClosed || names.some((known) => isNearMiss(name, known))) used.set(name, values);
    else console.warn(unusedNameWarning(name));
  }
  checkValues(used, settings, ['context']);
  return Object.fromEntries(
    [...used].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}

function containsVariable({ config }: Snapshot, { context, path }: Issue): boolean {
  const result = config.read(context, { frozen: true });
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

/**
 * Without --env, `${PORT?}` stays as text. It does not make the value that it overrides dead,
 * because that value is read whenever PORT is unset.
 */
const isOptionalVariable = (value: unknown): boolean =>
  typeof value === 'string' && /(?<!\$)\$\{[\w:]+\?\}/.test(value);

/**
 * A value that a later file overrides does not fail the check, because that is what later files are
 * for.
 */
const isOverriddenByLaterFile = ({ section, by }: DeadValue): boolean =>
  by.some(({ layer = 0 }) => layer > (section.layer ?? 0));

function printDead(snapshot: Snapshot, { section, path, by }: DeadValue): string {
  const rivals = by.map((other) => place(snapshot, other, path)).join(', ');
  const reason = rivals ? `it is always overridden by ${rivals}` : 'its section can never match';
  return `${formatPosition(positionOf(snapshot.files, section, path))}: ${dotted(path)} is dead: ${reason}`;
}

export const commands: Record<Command, (job: Job) => Promise<Report>> = {
  async read(job) {
    const snapshot = await open(job.files, job);
    const data = snapshot.config.read(contextOf(job, snapshot));
    return { data, lines: [JSON.stringify(data, null, 2)] };
  },

  async explain(job) {
    const snapshot = await open(job.files, job);
    const entries = snapshot.config.explain(contextOf(job, snapshot));
    return {
      data: entries.map((entry) => ({
        ...entry,
        ...positionOf(snapshot.files, entry.section, entry.path),
      })),
      lines: entries.flatMap(({ path, value, section, overrode }) => [
        `${dotted(path)} = ${show(value)}  ${place(snapshot, section, path)}`,
        ...overrode
          .toReversed()
          .map((old) => `  overrode ${show(old.value)}  ${place(snapshot, old.section, path)}`),
      ]),
    };
  },

  async check(job) {
    const snapshot = await open(job.files, job);
    const schema = job.schema === undefined ? undefined : await importSchema(job.schema);
    const options = { schema, values: contextOf(job, snapshot), budget: job.budget };
    const { findings, covered, exhaustive } = await runAsync(trySchema(snapshot.config, options));
    const placed = findings.map((finding) => {
      const { context, when, path } = finding;
      const { position, message } = placeFinding(snapshot, finding);
      return { position, issue: { context, when, path, message } };
    });
    const issues = placed.map(({ issue }) => issue);
    const dead = findDead(snapshot.config, job.budget, job.env ? undefined : isOptionalVariable);
    const harmless = dead.filter(isOverriddenByLaterFile).length;
    const harmlessNote =
      harmless > 0 ? ` (${harmless} overridden by a later file, which is not an error)` : '';
    const lines = [
      ...placed.map(
        ({ position, issue: { path, message, when } }) =>
          `${formatPosition(position)}: ${dotted(path)}: ${message} (for ${when})`,
      ),
      ...dead.map((value) => printDead(snapshot, value)),
      `${count(issues, 'issue')}, ${count(dead, 'dead value')}${harmlessNote}. ${schema ? coverageNotes[covered] : 'No --schema was given.'} ${arraysNotTried}`,
    ];
    if (!job.env && issues.some((issue) => containsVariable(snapshot, issue))) {
      console.error(variablesLeftHint);
    }
    if (issues.some(({ when }) => when.includes(`=${UNSET_LABEL}`))) console.error(unsetHint);
    return {
      data: { issues, dead, exhaustive },
      lines,
      hasFinding: issues.length + dead.length > harmless,
    };
  },

  async diff(job) {
    const { base = [], files, budget } = job;
    const before = await open([...base, files[0]!], job);
    const after = await open([...base, files[1]!], job);
    const data = diff(before.config, after.config, {
      values: contextOf(job, before, after),
      budget,
    });
    const lines = data.map(
      (change) =>
        `${dotted(change.path)}: ${show(change.before)} -> ${show(change.after)}  (for ${change.when})`,
    );
    return {
      data,
      lines: data.length > 0 ? lines : [`No context gets anything different. ${arraysNotTried}`],
    };
  },
};
