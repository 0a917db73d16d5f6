import { givenKeys, isArgs } from './args.ts';
import { errors } from './messages.ts';
import type { Metadata } from './metadata.ts';

export const logLevels = ['silent', 'error', 'warn', 'info', 'debug'] as const;
export type LogLevel = (typeof logLevels)[number];

const markerTypes = ['date', 'boolean', 'other'] as const;
export type MarkerType = (typeof markerTypes)[number];

const relationRules = ['null', 'hide', 'keep'] as const;
/** What a to-one relation does while the row that it points at is deleted. */
export type RelationRule = (typeof relationRules)[number];

const modes = ['enforce', 'report'] as const;

type MarkerValue = Date | string | number | bigint | boolean | null;

interface MarkerFilter {
  not?: MarkerValue;
  in?: readonly MarkerValue[];
  notIn?: readonly MarkerValue[];
}

type DataHook = (context: { model: string }) => Record<string, unknown> | undefined;

/** Soft delete settings that can apply to every model. */
export interface SoftDeleteDefaultConfig {
  /** The marker field. By default `deletedAt`, of type `'date'`. */
  field?: { name?: string; type?: MarkerType };
  /** Returns the value that a delete writes to the marker. */
  valueOnDelete?: () => MarkerValue;
  /** Returns the marker value of a live row, which is also what a restore writes. */
  valueOnFilter?: () => MarkerValue | MarkerFilter;
  /** Makes a delete follow the schema's `onDelete: Cascade`, and reject on `Restrict`. */
  cascade?: boolean;
  /** More columns for a delete to write, such as `deletedBy`. */
  dataOnDelete?: DataHook;
  /** More columns for a restore to write. */
  dataOnRestore?: DataHook;
}

/** Soft delete settings for one model. */
export interface ModelConfig extends SoftDeleteDefaultConfig {
  /** A listed model is paranoid unless this is false. */
  paranoid?: boolean;
}

/** The options of `prismaParanoid` and `withParanoid`. */
export interface ParanoidOptions {
  /** The default export of the file that `prisma-metadata-generator` writes. */
  metadata: Metadata;
  /** Make every model that has the marker field paranoid. */
  auto?: boolean;
  /** Settings by model name. Required without `auto`. With `auto`, these settings override it. */
  models?: Record<string, ModelConfig | undefined>;
  /** Settings for every model. */
  defaultConfig?: SoftDeleteDefaultConfig;
  /** Use `'hide'` for each required `onDelete: Cascade` relation whose child has no marker. */
  hideOrphans?: boolean;
  /**
   * By `'Model.field'`: what a to-one relation does while its parent is deleted. `'null'`, the
   * default, returns null for the parent. `'hide'` hides the child. `'keep'` returns the parent.
   */
  relations?: Record<string, RelationRule | undefined>;
  /** `'report'` runs queries unchanged, and logs what `'enforce'`, the default, would change. */
  mode?: (typeof modes)[number];
  /** `true` is `'info'` and `false` is `'silent'`. By default only warnings about calls are logged. */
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

// A misspelt option that was ignored could leave a model with real deletes.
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
