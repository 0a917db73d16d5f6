import { logWarnings } from '../messages.ts';
import { cascadeReach, isParanoid } from '../schema/graph.ts';
import type { ParanoidModel, Schema } from '../schema/graph.ts';
import { cascadeHazards, orphanHazards } from '../schema/hazards.ts';
import { logLevels } from '../options.ts';
import type { LogLevel, ParanoidOptions } from '../options.ts';

type Write = (message: string) => void;

export interface Log extends Partial<Record<Exclude<LogLevel, 'silent'>, Write>> {
  /** Logs each warning about a call once. It does nothing if the level is set below `'warn'`. */
  warnOnce: Write;
  /** Logs each line once. It exists only in report mode. */
  report?: Write;
}

/** An API's clients can send endless kinds of query, so the set of logged messages has a limit. */
const maxRemembered = 10_000;

function warningOnce(): Write {
  const logged = new Set<string>();
  return (message) => {
    if (logged.has(message)) return;
    if (logged.size === maxRemembered) logged.clear();
    logged.add(message);
    console.warn(`prisma-paranoid: ${message}`);
  };
}

/** Returns a logger that has a method for each enabled level, and none for the other levels. */
export function createLog({ log: option, mode }: ParanoidOptions): Log {
  const chosen = option === true ? 'info' : option || 'silent';
  const log: Log = { warnOnce() {} };
  for (const level of logLevels.slice(0, logLevels.indexOf(chosen) + 1)) {
    if (level !== 'silent') log[level] = (message) => console[level](`prisma-paranoid: ${message}`);
  }
  if (option == null || log.warn) log.warnOnce = warningOnce();
  if (mode === 'report') log.report = warningOnce();
  return log;
}

function undatedInCascades(models: ParanoidModel[]): ParanoidModel[] {
  return models
    .filter(({ marker }) => marker.cascades)
    .flatMap((root) => [...cascadeReach(root, isParanoid)] as ParanoidModel[])
    .filter(({ marker }) => !marker.stamped);
}

export function logSetup(log: Log, schema: Schema): void {
  if (!log.warn) return;
  const paranoid = [...schema.values()].filter(isParanoid);
  for (const hazard of [
    ...cascadeHazards(schema, isParanoid),
    ...orphanHazards(schema, isParanoid),
  ]) {
    log.warn(hazard);
  }
  for (const { name, marker } of new Set(undatedInCascades(paranoid))) {
    log.warn(logWarnings.undated(`${name}.${marker.field}`));
  }

  const rows = [
    ['model', 'field', 'type'],
    ...paranoid.map(({ name, marker }) => [name, marker.field, marker.type]),
  ];
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column]!)));
  log.info?.(
    `paranoid models\n${lines.map((line) => `  ${line.join('  ')}`.trimEnd()).join('\n')}`,
  );
}
