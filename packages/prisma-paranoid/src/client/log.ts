import { logWarnings } from '../errors.ts';
import { cascadeReach, isParanoid } from '../schema/graph.ts';
import type { ParanoidModel, Schema } from '../schema/graph.ts';
import { cascadeHazards } from '../schema/hazards.ts';
import { logLevels } from '../schema/options.ts';
import type { LogLevel, ParanoidOptions } from '../schema/options.ts';

export type Log = Partial<Record<Exclude<LogLevel, 'silent'>, (message: string) => void>>;

/** Has a method for each level that is switched on. */
export function createLog(option: ParanoidOptions['log']): Log {
  const chosen = option === true ? 'info' : option || 'silent';
  const log: Log = {};
  for (const level of logLevels.slice(0, logLevels.indexOf(chosen) + 1)) {
    if (level !== 'silent') log[level] = (message) => console[level](`prisma-paranoid: ${message}`);
  }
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
  cascadeHazards(schema, isParanoid).forEach((hazard) => log.warn!(hazard));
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
