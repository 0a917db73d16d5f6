import type { DMMF } from '@prisma/generator-helper';
import { buildSchema } from '../schema/graph.ts';
import { cascadeHazards } from '../schema/hazards.ts';
import { liveOnlyIndex } from './index-sql.ts';

/** What in the schema works against soft delete, taking models with a marker to be paranoid. */
export function schemaWarnings(
  models: readonly DMMF.Model[],
  source: string,
  provider: string,
  markerNames: string[],
): string[] {
  const paranoid = new Set<string>();
  const blocking = models.flatMap((model) => {
    const marker = model.fields.find((field) => markerNames.includes(field.name));
    if (!marker) return [];
    paranoid.add(model.name);
    const partial = partialKeys(source, model.name);
    return uniqueKeys(model)
      .filter((key) => !key.includes(marker.name) && !partial.includes(key.join()))
      .map((key) => {
        const name = `${model.name}.${key.length > 1 ? `(${key.join(', ')})` : key[0]}`;
        const sql = liveOnlyIndex(provider, model, key, marker);
        const mend = sql ? `:\n  ${sql}` : '.';
        return `${name} is unique, so a deleted row keeps blocking its value. To free it, replace the index with a partial one over live rows${mend}`;
      });
  });
  return [...blocking, ...cascadeHazards(buildSchema(models), ({ name }) => paranoid.has(name))];
}

function uniqueKeys({ fields, uniqueFields }: DMMF.Model): (readonly string[])[] {
  const single = fields.filter((field) => field.isUnique).map((field) => [field.name]);
  return [...new Map([...single, ...uniqueFields].map((key) => [key.join(), key])).values()];
}

/** The unique keys that have a `where` already. The DMMF does not tell, so the source is read. */
function partialKeys(source: string, model: string): string[] {
  const lines = source.split(/\r?\n/).map((line) => line.replace(/"(\\.|[^"\\])*"|\/\/.*/g, ''));
  const start = lines.findIndex((line) => /^\s*model\s+([^\s{]+)/.exec(line)?.[1] === model);
  const end = lines.findIndex((line, index) => index > start && /^\s*}/.test(line));
  return lines.slice(start + 1, end).flatMap((line) => {
    if (!/@unique\s*\(.*\bwhere\s*:/.test(line)) return [];
    const listed = /@@unique[^[]*\[([^\]]*)]/.exec(line)?.[1];
    return listed?.replace(/\([^)]*\)|\s/g, '') ?? line.trim().split(/\s/)[0]!;
  });
}
