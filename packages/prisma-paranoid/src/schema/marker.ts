import { givenKeys, isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import type { MetadataField } from '../metadata.ts';
import type { MarkerType, ModelConfig } from '../options.ts';

/** The field that records whether a row is deleted, with the filters and values for it. */
export interface Marker {
  field: string;
  type: MarkerType;
  /** Whether a delete from this model has children to follow or to check. */
  cascades: boolean;
  /**
   * True for a date marker that a cascade can write. A restore finds the rows of one delete by
   * their timestamp, so each delete needs a different one.
   */
  stamped: boolean;
  /** A filter for live rows. */
  live(): Args;
  /** A filter for deleted rows. */
  deleted(): Args;
  isLive(value: unknown): boolean;
  deleteValue(): unknown;
  /** The columns that a delete writes in addition to the marker. */
  deleteColumns(): Args;
  /** The marker and the other columns that a restore writes. */
  restoreData(): Args;
}

interface MarkerSettings extends Pick<ModelConfig, 'valueOnDelete' | 'valueOnFilter'> {
  type: MarkerType;
  deleteColumns(): Args;
  restoreColumns(): Args;
}

const defaults = {
  date: { valueOnDelete: () => new Date(), valueOnFilter: () => null },
  boolean: { valueOnDelete: () => true, valueOnFilter: () => false },
  other: { valueOnDelete: undefined, valueOnFilter: undefined },
};

const filterKeys = ['not', 'in', 'notIn'];

export function createMarker(
  model: string,
  field: MetadataField,
  settings: MarkerSettings,
): Marker {
  const { name } = field;
  const place = `${model}.${name}`;
  const { type, deleteColumns, restoreColumns } = settings;
  checkType(place, field, settings);
  const valueOnDelete = settings.valueOnDelete ?? defaults[type].valueOnDelete;
  const valueOnFilter = settings.valueOnFilter ?? defaults[type].valueOnFilter;
  if (!valueOnDelete || !valueOnFilter) throw errors.missingCallbacks(place);

  // Prisma drops an undefined or empty condition, which would show every deleted row.
  const liveValue = (): unknown => {
    const value = valueOnFilter();
    const keys = isArgs(value) ? givenKeys(value) : undefined;
    if (value === undefined || keys?.length === 0 || keys?.some((k) => !filterKeys.includes(k))) {
      const expected = 'a value, or a filter made of not, in and notIn';
      throw errors.badOption(`the result of valueOnFilter for ${place}`, expected);
    }
    return value;
  };
  const isLive = (value: unknown): boolean => matches(value, liveValue());

  return {
    field: name,
    type,
    cascades: false,
    stamped: false,
    isLive,
    deleteColumns,
    live: () => ({ [name]: liveValue() }),
    deleted() {
      const value = liveValue();
      const other = { NOT: { [name]: value } };
      // In SQL, NULL matches neither `x = 1` nor `NOT x = 1`, so it needs its own condition.
      return value === null || field.isRequired ? other : { OR: [other, { [name]: null }] };
    },
    deleteValue() {
      const value = valueOnDelete();
      if (value === undefined || isLive(value)) {
        const expected = 'a value that marks a row as deleted, and so does not match valueOnFilter';
        throw errors.badOption(`the result of valueOnDelete for ${place}`, expected);
      }
      return value;
    },
    restoreData() {
      const data = { [name]: liveValue(), ...restoreColumns() };
      if (data[name] === undefined || isArgs(data[name])) throw errors.noRestoreValue(place);
      return data;
    },
  };
}

function checkType(place: string, field: MetadataField, settings: MarkerSettings): void {
  const { type, valueOnFilter } = settings;
  const scalar = !field.isList && field.kind !== 'object' && field.type !== 'Json';
  const [fits, expected] = {
    date: [field.type === 'DateTime' && (!field.isRequired || !!valueOnFilter), 'DateTime?'],
    boolean: [field.type === 'Boolean', 'Boolean'],
    other: [true, 'one scalar or enum value, and not Json'],
  }[type] as [boolean, string];
  if (scalar && fits) return;
  const found = field.type + (field.isList ? '[]' : field.isRequired === false ? '?' : '');
  throw errors.mistypedField(place, found, type, expected);
}

/** Whether the database would match `value` against the live filter. */
function matches(value: unknown, live: unknown): boolean {
  const same = (other: unknown): boolean => equal(value, other);
  if (!isArgs(live)) return same(live);
  const { not, in: among, notIn } = live as { not?: unknown; in?: unknown[]; notIn?: unknown[] };
  return (
    value != null &&
    (not === undefined || !same(not)) &&
    (among?.some(same) ?? true) &&
    !notIn?.some(same)
  );
}

/** Compares loosely, as Prisma accepts a number for a BigInt, and a string for a DateTime. */
function equal(a: unknown, b: unknown): boolean {
  if (a === null || b === null) return a === b;
  return a instanceof Date ? +a === +new Date(b as Date) : String(a) === String(b);
}
