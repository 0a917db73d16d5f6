export type ParanoidErrorCode =
  | 'INVALID_METADATA'
  | 'INVALID_CONFIG'
  | 'INVALID_ARGUMENT'
  | 'RESTRICTED'
  | 'NOT_ATOMIC'
  | 'UNSUPPORTED_PRISMA';

/** What this package refuses. Errors of Prisma and of the database pass through as they are. */
export class ParanoidError extends Error {
  override readonly name = 'ParanoidError';
  readonly code: ParanoidErrorCode;

  constructor(code: ParanoidErrorCode, message: string) {
    super(`prisma-paranoid: ${message}`);
    this.code = code;
  }
}

const regenerate = 'Run `prisma generate` and pass the default export of its metadata file.';

function coded<Parts extends unknown[]>(
  code: ParanoidErrorCode,
  message: (...parts: Parts) => string,
): (...parts: Parts) => ParanoidError {
  return (...parts) => new ParanoidError(code, message(...parts));
}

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
  noRestoreValue: coded(
    'INVALID_CONFIG',
    (marker: string) =>
      `valueOnFilter gives a filter for ${marker}, so a restore has no value to write. Return that field from dataOnRestore.`,
  ),
  badArgument: coded(
    'INVALID_ARGUMENT',
    (place: string, expected: string) => `${place} must be ${expected}.`,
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
      `${what} takes several queries, so it cannot join $transaction([...]). Use $transaction(async (tx) => ...). Nothing was written.`,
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
      `rows of ${model} came to match the filter while it was being deleted, and the cascade would miss them. Try again. Nothing was written.`,
  ),
  unsupportedPrisma: coded(
    'UNSUPPORTED_PRISMA',
    (what: string) =>
      `this Prisma client does not give ${what} as expected. Use a version in the peer range of prisma-paranoid.`,
  ),
};
