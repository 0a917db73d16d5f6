import { givenKeys, isArgs } from './args.ts';
import { errors } from './messages.ts';
import type { Metadata } from './metadata.ts';

export const logLevels = ['silent', 'error', 'warn', 'info', 'debug'] as const;
/**
 * How much to log. Each level includes the levels before it. `'error'` logs the code of each call
 * that this package rejects. `'warn'` logs warnings about calls and about the schema. `'info'` logs
 * a table of the paranoid models at set-up. `'debug'` logs every call, without its arguments.
 */
export type LogLevel = (typeof logLevels)[number];

const markerTypes = ['date', 'boolean', 'other'] as const;
export type MarkerType = (typeof markerTypes)[number];

const relationRules = ['null', 'hide', 'keep'] as const;
/**
 * What happens to a child row while its parent is deleted. With `'null'`, the child is found and
 * its parent is `null`. With `'hide'`, the child is not found. With `'keep'`, the child is found
 * together with its deleted parent.
 */
export type RelationRule = (typeof relationRules)[number];

const modes = ['enforce', 'report'] as const;

type MarkerValue = Date | string | number | bigint | boolean | null;

interface MarkerFilter {
  not?: MarkerValue;
  in?: readonly MarkerValue[];
  notIn?: readonly MarkerValue[];
}

type DataHook = (context: { model: string }) => Record<string, unknown> | undefined;

/** Soft delete settings. Pass them as `defaultConfig` for all models, or in `models` for one. */
export interface SoftDeleteDefaultConfig {
  /**
   * The marker, which is the field that records whether a row is deleted. `name` is its name in the
   * Prisma schema, `deletedAt` by default. `type` is `'date'` (the default), `'boolean'` or
   * `'other'`. Set-up throws if the field does not have that type.
   */
  field?: { name?: string; type?: MarkerType };
  /**
   * Returns the value that a delete writes to the marker. The default is `new Date()` for a date
   * marker, and `true` for a boolean one. A marker of type `'other'` requires this function.
   */
  valueOnDelete?: () => MarkerValue;
  /**
   * Returns the marker value of a live (not deleted) row. A restore writes this value. The default
   * is `null` for a date marker, and `false` for a boolean one. A marker of type `'other'` requires
   * this function. If it returns a filter such as `{ not: 'gone' }`, then `dataOnRestore` must
   * return the marker.
   */
  valueOnFilter?: () => MarkerValue | MarkerFilter;
  /**
   * If true, a delete also soft-deletes the paranoid children that have `onDelete: Cascade`, and a
   * restore brings them back. The delete rejects with `RESTRICTED` if a live child has
   * `onDelete: Restrict`. The default is false.
   */
  cascade?: boolean;
  /**
   * Returns more columns for a delete to write, such as `{ deletedBy }`. It must be synchronous.
   * The delete rejects with `INVALID_CONFIG` if it returns a promise or an unknown column.
   */
  dataOnDelete?: DataHook;
  /** Like `dataOnDelete`, but for a restore. For example, it can return `{ deletedBy: null }`. */
  dataOnRestore?: DataHook;
}

/** Soft delete settings for one model. */
export interface ModelConfig extends SoftDeleteDefaultConfig {
  /** Set this to false to keep real deletes for this model. The default is true. */
  paranoid?: boolean;
}

/** The options of `prismaParanoid` and `withParanoid`. */
export interface ParanoidOptions {
  /** The default export of the file that `prisma-metadata-generator` writes. */
  metadata: Metadata;
  /**
   * If true, every model that has the marker field (`deletedAt` by default) is paranoid, which
   * means that its deletes are soft. The default is false.
   */
  auto?: boolean;
  /**
   * Settings for single models, by model name. A listed model is paranoid unless it has
   * `paranoid: false`. Set-up throws if you pass neither `models` nor `auto`.
   */
  models?: Record<string, ModelConfig | undefined>;
  /** Settings for every paranoid model. An entry in `models` overrides them. */
  defaultConfig?: SoftDeleteDefaultConfig;
  /**
   * If true, children that a real delete would have removed, such as sessions, are hidden while
   * their parent is deleted. This sets the rule `'hide'` on each required `onDelete: Cascade`
   * relation whose child is not paranoid. The default is false.
   */
  hideOrphans?: boolean;
  /**
   * Sets what happens to a child while its parent is deleted, for each relation that you name, as
   * in `{ 'Invoice.customer': 'keep' }`. The default rule is `'null'`. Set-up throws if a key is
   * not the name of a to-one relation.
   */
  relations?: Record<string, RelationRule | undefined>;
  /**
   * `'enforce'`, the default, applies soft delete. `'report'` runs queries unchanged, so ordinary
   * deletes are still real, and logs what `'enforce'` would change. It does not affect calls through
   * `$withDeleted()` or `$onlyDeleted()`, or the added methods, such as `prune`.
   */
  mode?: (typeof modes)[number];
  /**
   * How much to log. `true` means `'info'`, and `false` means `'silent'`. By default, only warnings
   * about calls are logged, once each.
   */
  log?: boolean | LogLevel;
}

type Check = (value: unknown, place: string) => void;

const typed =
  (type: string): Check =>
  (value, place) => {
    if (typeof value !== type) throw errors.wrongOption(place, `a ${type}`, value);
  };

const oneOf =
  (...choices: unknown[]): Check =>
  (value, place) => {
    if (choices.includes(value)) return;
    const listed = choices.map((choice) => JSON.stringify(choice)).join(', ');
    throw errors.wrongOption(place, `one of ${listed}`, value);
  };

// Unknown keys throw, because an ignored typo could leave a model with real deletes.
const shape =
  (checks: Record<string, Check>): Check =>
  (value, place) => {
    if (!isArgs(value)) throw errors.wrongOption(place, 'an object', value);
    for (const key of givenKeys(value)) {
      if (!Object.hasOwn(checks, key)) throw errors.unknownName(place, key, Object.keys(checks));
      if (value[key] !== null) checks[key]!(value[key], `${place}.${key}`);
    }
  };

const shared = {
  field: shape({ name: typed('string'), type: oneOf(...markerTypes) }),
  valueOnDelete: typed('function'),
  valueOnFilter: typed('function'),
  cascade: typed('boolean'),
  dataOnDelete: typed('function'),
  dataOnRestore: typed('function'),
};

const rulesFor =
  (names: string[]): Check =>
  (value, place) => {
    if (!isArgs(value)) throw errors.wrongOption(place, 'an object', value);
    for (const name of givenKeys(value)) {
      if (!names.includes(name)) throw errors.unknownRelation(name, names);
      if (value[name] !== null) oneOf(...relationRules)(value[name], `${place}["${name}"]`);
    }
  };

export function checkOptions(
  options: ParanoidOptions,
  modelNames: string[],
  toOneNames: string[],
): void {
  const misplaced = givenKeys({ ...options }).find((key) => Object.hasOwn(shared, key));
  if (misplaced) throw errors.misplacedSetting(misplaced);
  const model = shape({ ...shared, paranoid: typed('boolean') });
  shape({
    metadata: typed('object'),
    auto: typed('boolean'),
    models: shape(Object.fromEntries(modelNames.map((name) => [name, model]))),
    defaultConfig: shape(shared),
    hideOrphans: typed('boolean'),
    relations: rulesFor(toOneNames),
    mode: oneOf(...modes),
    log: oneOf(true, false, ...logLevels),
  })(options, 'options');
  if (!options.auto && !options.models) throw errors.noModels();
}
