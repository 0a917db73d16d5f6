import { ParanoidError } from './errors.ts';
import type { ParanoidErrorCode } from './errors.ts';

const regenerate = 'Run `prisma generate` and pass the default export of its metadata file.';

/** A value that was passed, as a message shows it. */
function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (value instanceof Date) return Number.isNaN(+value) ? 'an invalid Date' : 'a Date';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

function coded<Parts extends unknown[]>(
  code: ParanoidErrorCode,
  message: (...parts: Parts) => string,
): (...parts: Parts) => ParanoidError {
  return (...parts) => new ParanoidError(code, message(...parts));
}

/** Text that is added to one of Prisma's errors. The first two are also errors of their own. */
export const advice = {
  deletesNothing: (model: string): string =>
    `this delete from ${model} matches only deleted rows, and a soft delete changes only live rows. To remove deleted rows permanently, use prune({ before }), or forceDeleteMany through $onlyDeleted().`,
  restoresNothing: (call: string, field: string): string =>
    `${call} cannot restore a row by clearing ${field}, because it finds only live rows. Use restore or restoreMany.`,
  keyInTrash: (model: string): string =>
    `a deleted or hidden row of ${model} matches this upsert, and its unique values are still taken. Call restore, or call upsert through $withDeleted().`,
};

export const errors = {
  noMetadata: coded(
    'INVALID_METADATA',
    () => `\`metadata\` is missing or has no \`models\` array. ${regenerate}`,
  ),
  metadataVersion: coded(
    'INVALID_METADATA',
    (found: unknown, known: number) =>
      `the metadata has format version ${JSON.stringify(found)}, and this release reads up to ${known}. Upgrade prisma-paranoid, or run \`prisma generate\` again.`,
  ),
  brokenMetadata: coded(
    'INVALID_METADATA',
    (place: string, lack: string) => `in the metadata, ${place} has no ${lack}. ${regenerate}`,
  ),
  staleMetadata: coded(
    'INVALID_METADATA',
    (place: string) => `the client has ${place}, and the metadata does not. ${regenerate}`,
  ),
  noModels: coded('INVALID_CONFIG', () => 'list the paranoid `models`, or set `auto: true`.'),
  nothingParanoid: coded(
    'INVALID_CONFIG',
    (field: string) =>
      `these options make no model paranoid, so every delete would be real. List a model in \`models\`, or with \`auto\` give one a field "${field}". That is the field's name in the Prisma schema, not its column's.`,
  ),
  replicasFirst: coded(
    'INVALID_CONFIG',
    () =>
      'read replicas were applied first, so reads would show deleted rows and $primary() would really delete. Use base.$extends(prismaParanoid(...)).$extends(readReplicas(...)).',
  ),
  wrongOption: coded(
    'INVALID_CONFIG',
    (place: string, expected: string, found: unknown) =>
      `${place} must be ${expected}, not ${show(found)}.`,
  ),
  unknownName: coded(
    'INVALID_CONFIG',
    (place: string, name: string, known: Iterable<string>) =>
      `${place} has no "${name}". Choose from: ${[...known].join(', ')}.`,
  ),
  badOption: coded(
    'INVALID_CONFIG',
    (place: string, expected: string) => `${place} must be ${expected}.`,
  ),
  missingField: coded(
    'INVALID_CONFIG',
    (model: string, field: string) =>
      `model ${model} has no field "${field}". Add it to the schema, or name the marker in models.${model}.field.`,
  ),
  mistypedField: coded(
    'INVALID_CONFIG',
    (marker: string, found: string, type: string, expected: string) =>
      `${marker} is ${found}, but a marker of type '${type}' must be ${expected}. Change the field or its type, or set \`paranoid: false\` for the model.`,
  ),
  missingCallbacks: coded(
    'INVALID_CONFIG',
    (marker: string) => `${marker} has type 'other', which needs valueOnDelete and valueOnFilter.`,
  ),
  cannotCascade: coded(
    'INVALID_CONFIG',
    (root: string, marker: string) =>
      `the cascade from ${root} needs ${marker} to keep milliseconds, as the timestamp tells which rows went with which delete. Change the field, or set \`cascade: false\` for ${root}.`,
  ),
  coarseColumn: coded(
    'INVALID_CONFIG',
    (marker: string) =>
      `the database did not keep the timestamp written to ${marker}, and a cascade finds its rows by that timestamp. Make the column keep milliseconds, such as timestamp(3), or turn \`cascade\` off. Nothing was written.`,
  ),
  noRestoreValue: coded(
    'INVALID_CONFIG',
    (marker: string) =>
      `valueOnFilter gives a filter for ${marker}, so a restore has no value to write. Return that field from dataOnRestore.`,
  ),
  unknownRelation: coded(
    'INVALID_CONFIG',
    (place: string, known: string[]) =>
      `options.relations has no "${place}". Name a to-one relation as "Model.field". Choose from: ${known.join(', ')}.`,
  ),
  hideWithoutKey: coded(
    'INVALID_CONFIG',
    (place: string) =>
      `${place} cannot be 'hide', because it does not hold the foreign key. Name the child's side of the relation, as in "Session.user".`,
  ),
  hideWithoutMarker: coded(
    'INVALID_CONFIG',
    (place: string, parent: string) =>
      `${place} is 'hide', but ${parent} is neither paranoid nor hidden, so nothing would be hidden. Make ${parent} paranoid, or remove the entry.`,
  ),
  hideCycle: coded(
    'INVALID_CONFIG',
    (places: string[]) =>
      `the 'hide' relations ${places.join(', ')} form a cycle, which no filter can follow. Set one to 'null' in \`relations\`, or give these models a marker and use \`cascade\`.`,
  ),
  deletesNothing: coded('INVALID_ARGUMENT', advice.deletesNothing),
  restoresNothing: coded('INVALID_ARGUMENT', advice.restoresNothing),
  uncheckedRow: coded(
    'UNSUPPORTED_PRISMA',
    (place: string) =>
      `the result has no ${place}, so a deleted row cannot be told from a live one. Check that no later extension removes that field, and that Prisma is in the peer range of prisma-paranoid.`,
  ),
  badArgument: coded(
    'INVALID_ARGUMENT',
    (place: string, expected: string) => `${place} must be ${expected}.`,
  ),
  wrongArgument: coded(
    'INVALID_ARGUMENT',
    (place: string, expected: string, found: unknown) =>
      `${place} must be ${expected}, not ${show(found)}.`,
  ),
  unwantedData: coded(
    'INVALID_ARGUMENT',
    (call: string, option: string) =>
      `${call} takes no \`data\`. To write other columns with the marker, set ${option}.`,
  ),
  viewArgument: coded(
    'INVALID_ARGUMENT',
    (view: string, found: unknown) =>
      `$${view}() takes no argument, and ${show(found)} would not turn it off. To see live rows alone, use the client itself.`,
  ),
  notAClient: coded(
    'INVALID_ARGUMENT',
    (found: unknown) =>
      `the first argument of withParanoid must be a Prisma client, not ${show(found)}.`,
  ),
  viewLost: coded(
    'INVALID_ARGUMENT',
    (view: string, method: string) =>
      `${method}() gives a client without soft delete, so $${view}() cannot hold there. Apply prismaParanoid before the extension that adds ${method}.`,
  ),
  ambiguousKey: coded(
    'AMBIGUOUS_KEY',
    (model: string, key: readonly string[]) =>
      `several rows of ${model} match a unique key, because deleted rows share its value. Name the row by ${key.join(' and ')}, or use a method for many rows. Nothing was written.`,
  ),
  noTrash: coded(
    'INVALID_ARGUMENT',
    (model: string) =>
      `${model} is not paranoid, so a delete through $onlyDeleted() would destroy live rows. Call it on the client itself.`,
  ),
  restricted: coded(
    'RESTRICTED',
    (parent: string, relation: string) =>
      `cannot delete from ${parent}: live rows refer to it through ${relation}, which restricts deletes. Delete or move them first. Nothing was deleted.`,
  ),
  inBatch: coded(
    'NOT_ATOMIC',
    (what: string) =>
      `${what} cannot join $transaction([...]). Await it alone, or use $transaction(async (tx) => ...). Nothing was written.`,
  ),
  sentElsewhere: coded(
    'NOT_ATOMIC',
    (call: string) =>
      `${call} takes several queries, and a later extension sent it to another client. Apply that extension first, and prismaParanoid to the client that it sends to. Nothing was written.`,
  ),
  unorderable: coded(
    'NOT_ATOMIC',
    (relation: string, key: string) =>
      `on ${relation}, a soft delete is a second \`${key}\`, and Prisma cannot run both in the order given. Put the two next to each other, or use two calls in a transaction. Nothing was written.`,
  ),
  lateCascade: coded(
    'NOT_ATOMIC',
    (model: string) =>
      `an extension added a nested delete from ${model}, too late for it to cascade. Apply that extension before this one. Nothing was written.`,
  ),
  deleteComesLate: coded(
    'NOT_ATOMIC',
    (model: string) =>
      `${model} has no timestamp to tell which rows a nested delete took, so to cascade it must come before the call's other nested writes. Put it first, or use two calls in a transaction. Nothing was written.`,
  ),
  rowsChanged: coded(
    'NOT_ATOMIC',
    (model: string) =>
      `rows of ${model} came to match the filter while they were being deleted, and the cascade would miss them. Try again. Nothing was written.`,
  ),
  unsupportedPrisma: coded(
    'UNSUPPORTED_PRISMA',
    (what: string) =>
      `this Prisma client does not give ${what} as expected. Use a version in the peer range of prisma-paranoid.`,
  ),
};

/** What the generator says of unique keys. The last three are the `reason` of the others. */
export const keyWarnings = {
  blocks: (key: string, sql: string | undefined): string =>
    `${key} is unique, so a deleted row keeps blocking its value. To free it, replace the index with a partial one over live rows${sql ? `:\n  ${sql}` : '.'}`,
  mustStay: (key: string, reason: string): string =>
    `${key} is unique, so a deleted row keeps blocking its value. Keep the index as it is, because ${reason}. To use the value again, restore or force-delete the row.`,
  wronglyPartial: (key: string, reason: string): string =>
    `${key} is unique among some rows only, but ${reason}. Queries give wrong results once two rows share a value: remove the \`where\` from the index.`,
  oneToOne: (relation: string): string => `it holds the one-to-one relation \`${relation}\``,
  referenced: (relation: string): string => `${relation} refers to it`,
  identifies: 'it identifies the rows of a model that has no primary key',
};

export const logWarnings = {
  cascadeHazard: (model: string, lost: string[], relations: string[]): string =>
    `${model} is not paranoid, so deleting from it cascades in the database and destroys rows of ${lost.join(', ')}. Make ${model} paranoid, or use onDelete: Restrict on ${relations.join(', ')}.`,
  orphans: (relations: string[]): string =>
    `a real delete removes the children in ${relations.join(', ')}, but after a soft delete they are still found. A deleted user's session would keep working. Pass \`hideOrphans: true\` to hide them with their parent, if you have not already.`,
  destroysChildren: (model: string, relations: string[]): string =>
    `$onlyDeleted().${model}.forceDelete does not check for live children, and the database's cascade destroys any that exist (through ${relations.join(', ')}). To keep them, use $onlyDeleted().${model}.forceDeleteMany. To destroy them on purpose, call ${model}.forceDelete without $onlyDeleted().`,
  nestedMarker: (relation: string, marker: string): string =>
    `a nested write on ${relation} changes ${marker}, and does not cascade. Use a nested delete, or call delete or restore on that model.`,
  computedMarker: (marker: string): string =>
    `an update computes ${marker} in the database, and does not cascade. Write a plain value, or call delete or restore.`,
  countsDeleted: (relation: string): string =>
    `this orderBy on the _count of ${relation} counts deleted rows too. Live rows alone are counted only in the first sort key of a top-level find with no cursor and no distinct.`,
  sortsElsewhere: (relation: string): string =>
    `this orderBy on the _count of ${relation} counts deleted rows too, because read replicas and another extension both come after this one. Apply that other extension first.`,
  tooManyToSort: (relation: string, limit: number): string =>
    `this orderBy on the _count of ${relation} counts deleted rows too, because more than ${limit} rows match. Narrow the filter, or keep the count in a column.`,
  undated: (marker: string): string =>
    `${marker} is not a date, so a restore cannot undo a cascade there.`,
};

/** The lines of `mode: 'report'`. */
export const report = {
  line: (call: string, changes: string[]): string => `${call} would ${changes.join('; ')}`,
  runsAs: (operation: string): string => `run as ${operation}`,
  adds: (paths: string[]): string => `add ${paths.join(', ')}`,
  masks: (paths: string[]): string => `return null for a deleted ${paths.join(', ')}`,
  spares: (relation: string): string => `leave the deleted and hidden rows of ${relation} alone`,
  cascades: (model: string): string => `cascade from ${model}`,
  sorts: (relation: string): string => `sort by the live rows of ${relation}`,
  notFound: (remedy: string): string => `reject with P2025 for a deleted row (${remedy})`,
  throws: (reason: string): string => `throw ${reason}`,
};
