import { ParanoidError } from './errors.ts';
import type { ParanoidErrorCode } from './errors.ts';

const regenerate = 'Run `prisma generate` and pass the default export of its metadata file.';

/** Describes a value for an error message. */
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
  nothingToRestore: (model: string): string =>
    `restore finds only deleted rows, and no deleted row of ${model} matches. The row may be live already.`,
  keyMayBeInTrash: (model: string): string =>
    `a deleted or hidden row keeps its unique values, so such a row may have this value. To look for one in ${model}, use $withDeleted().`,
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
    (place: string) =>
      `the metadata is out of date: the client has ${place}, and the metadata does not. ${regenerate}`,
  ),
  noModels: coded(
    'INVALID_CONFIG',
    () =>
      'no model has soft delete. In the options, list the paranoid `models`, or set `auto: true`.',
  ),
  nothingParanoid: coded(
    'INVALID_CONFIG',
    (field: string) =>
      `these options make no model paranoid, so every delete would be real. List a model in \`models\`, or set \`auto: true\` and add the field "${field}" to a model. Use the field's name in the Prisma schema, not its column name.`,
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
  misplacedSetting: coded(
    'INVALID_CONFIG',
    (name: string) =>
      `options has no "${name}", because that is a setting for models. Put it in \`defaultConfig\` for all paranoid models, or in an entry of \`models\` for one.`,
  ),
  badOption: coded(
    'INVALID_CONFIG',
    (place: string, expected: string) => `${place} must be ${expected}.`,
  ),
  missingField: coded(
    'INVALID_CONFIG',
    (model: string, field: string) =>
      `model ${model} has no field "${field}". Add it to the schema, or set models.${model}.field to the field that marks deleted rows.`,
  ),
  mistypedField: coded(
    'INVALID_CONFIG',
    (marker: string, found: string, type: string, expected: string) =>
      `${marker} is ${found}, but a marker of type '${type}' must be ${expected}. Change the field in the schema, change the \`field\` option, or set \`paranoid: false\` for the model.`,
  ),
  unknownColumn: coded(
    'INVALID_CONFIG',
    (hook: string, model: string, column: string) =>
      `${hook} returned "${column}", but the model ${model} has no such column. Check the name for a typo, or remove it.`,
  ),
  missingCallbacks: coded(
    'INVALID_CONFIG',
    (marker: string) =>
      `${marker} is a marker of type 'other', so you must set both valueOnDelete and valueOnFilter.`,
  ),
  cannotCascade: coded(
    'INVALID_CONFIG',
    (root: string, marker: string) =>
      `the cascade from ${root} needs ${marker} to keep milliseconds, because a restore finds the rows of a delete by their exact timestamp. Give the field a precision of 3 or more, or set \`cascade: false\` for ${root}.`,
  ),
  coarseColumn: coded(
    'INVALID_CONFIG',
    (marker: string) =>
      `the database did not keep the timestamp written to ${marker}. A cascade finds its rows by that exact timestamp. Use a column type that stores milliseconds, such as timestamp(3), or turn \`cascade\` off. Nothing was written.`,
  ),
  noRestoreValue: coded(
    'INVALID_CONFIG',
    (marker: string) =>
      `valueOnFilter returns a filter for ${marker}, so a restore does not know which value to write. Return that field from dataOnRestore.`,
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
      `the 'hide' relations ${places.join(', ')} form a cycle, and a query cannot check an endless chain of parents. Set one of them to 'null' in \`relations\`, or make these models paranoid and use \`cascade\`.`,
  ),
  deletesNothing: coded('INVALID_ARGUMENT', advice.deletesNothing),
  restoresNothing: coded('INVALID_ARGUMENT', advice.restoresNothing),
  uncheckedRow: coded(
    'UNSUPPORTED_PRISMA',
    (place: string) =>
      `the result has no ${place}, so it is not possible to check whether that row is deleted. Check that no later extension removes that field, and that Prisma is in the peer range of prisma-paranoid.`,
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
  unknownPruneArgument: coded(
    'INVALID_ARGUMENT',
    (call: string, name: string) =>
      `unknown argument "${name}" in ${call}. It accepts only \`before\` and \`batchSize\`.`,
  ),
  unwantedData: coded(
    'INVALID_ARGUMENT',
    (call: string, option: string) =>
      `${call} takes no \`data\`. To write more columns, use the ${option} option.`,
  ),
  visibilityArgument: coded(
    'INVALID_ARGUMENT',
    (visibility: string, found: unknown) =>
      `$${visibility}() takes no argument, and ${show(found)} would not turn it off. To find only live rows, leave out $${visibility}().`,
  ),
  notAClient: coded(
    'INVALID_ARGUMENT',
    (found: unknown) =>
      `the first argument of withParanoid must be a Prisma client, not ${show(found)}.`,
  ),
  visibilityLost: coded(
    'INVALID_ARGUMENT',
    (visibility: string, method: string) =>
      `${method}() gives a client without soft delete, so $${visibility}() cannot apply to it. Apply prismaParanoid before the extension that adds ${method}.`,
  ),
  ambiguousKey: coded(
    'AMBIGUOUS_KEY',
    (model: string, key: readonly string[]) =>
      `several rows of ${model} match a unique key, because deleted rows share its value. Add ${key.join(' and ')} to \`where\`, or use a method for many rows, such as findMany or restoreMany. Nothing was written.`,
  ),
  noTrash: coded(
    'INVALID_ARGUMENT',
    (model: string) =>
      `${model} is not paranoid, so it has no deleted rows for $onlyDeleted() to remove. To remove only the rows whose parent is deleted, use $withDeleted() with a filter on that parent, such as \`where: { user: { deletedAt: { not: null } } }\`. Without that filter, the rows of live parents would be destroyed too.`,
  ),
  restricted: coded(
    'RESTRICTED',
    (parent: string, relation: string) =>
      `cannot delete from ${parent}: live rows refer to it through ${relation}, which restricts deletes. Delete or move them first. Or, to leave them as they are and allow the delete, set \`relations: { '${relation}': 'keep' }\`. Nothing was deleted.`,
  ),
  inBatch: coded(
    'NOT_ATOMIC',
    (what: string) =>
      `${what} cannot join $transaction([...]). Await it outside the transaction, or use $transaction(async (tx) => ...). Nothing was written.`,
  ),
  sentElsewhere: coded(
    'NOT_ATOMIC',
    (call: string) =>
      `${call} takes several queries, and a later extension sent it to another client. Apply that extension first. Also apply prismaParanoid to the other client. Nothing was written.`,
  ),
  unorderable: coded(
    'NOT_ATOMIC',
    (relation: string, key: string) =>
      `the nested writes on ${relation} cannot run in the order given. A soft delete runs as \`${key}\`, and the call already has another \`${key}\` there. Put the delete next to that \`${key}\`, or use two calls in a transaction. Nothing was written.`,
  ),
  lateCascade: coded(
    'NOT_ATOMIC',
    (model: string) =>
      `a later extension added a nested delete from ${model}, and that delete cannot cascade. Apply that extension before prismaParanoid. Nothing was written.`,
  ),
  deleteComesLate: coded(
    'NOT_ATOMIC',
    (model: string) =>
      `a nested delete from ${model} can only cascade if it comes before the call's other nested writes, because the marker of ${model} is not a date. Put the delete first, or use two calls in a transaction. Nothing was written.`,
  ),
  rowsChanged: coded(
    'NOT_ATOMIC',
    (model: string) =>
      `more rows of ${model} started to match the filter while the delete was running, and the cascade would miss them. Try again. Nothing was written.`,
  ),
  unsupportedPrisma: coded(
    'UNSUPPORTED_PRISMA',
    (what: string) =>
      `this Prisma client does not provide ${what} in the expected form. Use a version of @prisma/client in the peer range of prisma-paranoid.`,
  ),
};

/** The generator's warnings about unique keys. The last three are values for `reason`. */
export const keyWarnings = {
  blocks: (key: string, sql: string | undefined): string =>
    `${key} is unique, so a new row cannot reuse the value of a deleted row. To allow that, replace the index with one that covers only live rows${sql ? `. Run both statements. The second uses Prisma's default name for the old index, so change it if yours differs:\n  ${sql}` : '.'}`,
  mustStay: (key: string, reason: string): string =>
    `${key} is unique, so a new row cannot reuse the value of a deleted row. Keep the index as it is, because ${reason}. To use the value again, call restore or forceDelete on the deleted row.`,
  wronglyPartial: (key: string, reason: string): string =>
    `${key} has a partial index, but it must be unique among all rows, because ${reason}. Queries return wrong results once two rows share a value, so remove the \`where\` from the index.`,
  oneToOne: (relation: string): string =>
    `it is the foreign key of the one-to-one relation \`${relation}\``,
  referenced: (relation: string): string => `${relation} refers to it`,
  identifies: 'it identifies the rows of a model that has no primary key',
};

export const logWarnings = {
  cascadeHazard: (model: string, lost: string[], relations: string[]): string =>
    `${model} is not paranoid, so deleting from it cascades in the database and destroys rows of ${lost.join(', ')}. Make ${model} paranoid, or use onDelete: Restrict on ${relations.join(', ')}.`,
  orphans: (relations: string[]): string =>
    `a real delete removes the children in ${relations.join(', ')}, but queries still find them after a soft delete. For example, a deleted user's session would keep working. Pass \`hideOrphans: true\` to hide them while their parent is deleted. prune destroys hidden children with their parent. So if a child must outlive its parent, as an invoice must, set its relation to 'keep' in the \`relations\` option. If you have already chosen, ignore this warning.`,
  destroysChildren: (model: string, relations: string[]): string =>
    `$onlyDeleted().${model}.forceDelete does not check for live children, and the database's cascade destroys any that exist (through ${relations.join(', ')}). To keep them, use $onlyDeleted().${model}.forceDeleteMany. To destroy them on purpose, call ${model}.forceDelete without $onlyDeleted().`,
  nestedMarker: (relation: string, marker: string): string =>
    `a nested write on ${relation} changes ${marker}, and does not cascade. Use a nested delete, or call delete or restore on that model.`,
  computedMarker: (marker: string): string =>
    `an update computes ${marker} in the database, and does not cascade. Write a plain value, or call delete or restore.`,
  countsDeleted: (relation: string): string =>
    `this orderBy on the _count of ${relation} counts deleted rows too. To count only live rows, make it the first sort key of a top-level find that has no cursor and no distinct.`,
  sortsElsewhere: (relation: string): string =>
    `this orderBy on the _count of ${relation} counts deleted rows too, because read replicas and another extension are both applied after prismaParanoid. Apply that other extension first.`,
  tooManyToSort: (relation: string, limit: number): string =>
    `this orderBy on the _count of ${relation} counts deleted rows too, because more than ${limit} rows match. Narrow the filter, or keep the count in a column.`,
  undated: (marker: string): string =>
    `${marker} is not a date, so restoring a parent does not bring back these rows or their children. Use a date marker, or restore them yourself.`,
};

/** The lines of `mode: 'report'`. */
export const report = {
  line: (call: string, changes: string[]): string => `${call} would ${changes.join('; ')}`,
  runsAs: (operation: string): string => `run as ${operation}`,
  adds: (paths: string[]): string => `add ${paths.join(', ')}`,
  hides: (model: string, parents: string[]): string =>
    `not find a row of ${model} whose ${parents.join(' or ')} is deleted or hidden`,
  masks: (paths: string[]): string => `return null for a deleted ${paths.join(', ')}`,
  spares: (relation: string): string => `skip the deleted and hidden rows of ${relation}`,
  cascades: (model: string): string => `cascade from ${model}`,
  sorts: (relation: string): string => `sort by the number of live rows in ${relation}`,
  notFound: (remedy: string): string => `reject with P2025 for a deleted row (${remedy})`,
  throws: (reason: string): string => `throw ${reason}`,
};
