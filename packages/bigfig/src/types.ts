/** A plain object whose values have no known type, such as a parsed source. */
export type Tree = Record<string, unknown>;

/** The keys that lead to a value. */
export type Path = readonly string[];

/** A position in a file. */
export interface Position {
  /** The path of the file, as it was passed to `load`. */
  file: string;
  /** The line, counted from 1. */
  line: number;
  /** The column, counted from 1. */
  column: number;
}

/**
 * Describes who is reading, with a value for each dimension, such as `{ env: 'prod' }`. An array
 * matches a section if any of its items does.
 */
export type Context = Readonly<Record<string, unknown>>;

/**
 * The conditions of a section, including those of the sections around it. An array means any one of
 * its values.
 */
export type SectionContext = Record<string, string | string[]>;

/**
 * The options of one call. The hooks receive this object too, so you may add options for your own
 * hooks.
 */
export interface CallOptions {
  /** Makes `read` return a shared, deeply frozen result. */
  frozen?: boolean;
  /** Any other option is passed to your hooks unchanged. */
  [option: string]: unknown;
}

/** The options of `specialize`. */
export interface SpecializeOptions extends CallOptions {
  /**
   * The dimensions that the reader of the new source may decide. Without this option, every
   * dimension that the context does not name stays open, which can leak the server's sections.
   */
  open?: readonly string[];
}

/** The `matcher` hook. It returns true if the context matches a section's conditions. */
export type Matcher = (section: SectionContext, context: Context, options?: CallOptions) => boolean;
/** The `merger` hook. It merges `changes` into `base`, and returns the result. */
export type Merger = (base: Tree, changes: Tree, options?: CallOptions) => Tree;
/** The `cloner` hook. It returns a deep copy of a value. */
export type Cloner = (value: unknown, options?: CallOptions) => unknown;

/** The functions that match sections, merge them and copy values. You can replace each one. */
export interface Hooks {
  /** Returns true if the context matches a section's conditions. */
  matcher: Matcher;
  /** Merges `changes` into `base`, and returns the result. */
  merger: Merger;
  /** Returns a deep copy of a value. */
  cloner: Cloner;
}

/**
 * Defines how one dimension matches. It receives a value from a section's query, such as `18..65`,
 * and returns a test for the context's value. It may throw if the section's value is invalid.
 */
export type DimensionMatcher = (sectionValue: string) => (contextValue: unknown) => boolean;

/** A hierarchy of a dimension's values, such as `{ en: { 'en-GB': null }, fr: null }`. */
export interface ValueTree {
  readonly [value: string]: ValueTree | null;
}

/**
 * Declares the values of a dimension, in one of four ways:
 *
 * - A list, such as `['dev', 'prod/east']`. The value `prod/east` also matches sections for `prod`.
 * - A tree of values, such as `{ en: { 'en-GB': null } }`.
 * - `true`, which allows any value.
 * - A matcher, such as `range`.
 */
export type DimensionDeclaration =
  readonly (string | number | boolean)[] | ValueTree | true | DimensionMatcher;

/** Identifies a section of the source. */
export interface SectionInfo {
  /** The section's conditions, including those of the sections around it. */
  context: SectionContext;
  /** The keys that lead to the section in the source. Empty for the root. */
  location: string[];
  /** If the source has several layers, the index of the layer that contains the section. */
  layer?: number;
}

/** The options of `new Config`. */
export interface ConfigOptions<Prefix extends string = string> extends Partial<Hooks> {
  /** The text that starts the key of a section. The default is `__context?`. */
  prefix?: Prefix;
  /**
   * The order in which matching sections apply. The last one wins. The default, `'source'`, is the
   * order in which they are written. With `'specificity'`, a section that names more dimensions
   * applies later. A function sorts the sections as it would in `Array.prototype.sort`.
   */
  order?: 'source' | 'specificity' | ((a: SectionInfo, b: SectionInfo) => number);
  /**
   * Declares the dimensions and their values. Once any dimension is declared, the constructor
   * throws if a section names a dimension or a value that is not.
   */
  dimensions?: Readonly<Record<string, DimensionDeclaration>>;
  /**
   * The maximum number of frozen results to cache. The default is 4,096. The cache also evicts
   * results once they contain a million values in total.
   */
  cacheSize?: number;
}

/** A value, and the section that set it. */
export interface Setting {
  /** A copy of the value. */
  value: unknown;
  /** The section that set the value. */
  section: SectionInfo;
}

/**
 * One entry from `explain`. It describes a leaf of the result, which is any value other than a
 * plain object with keys.
 */
export interface Explanation extends Setting {
  /** The keys that lead to the value in the result. */
  path: string[];
  /** The values that earlier sections had set at this path, in the order that they applied. */
  overrode: Setting[];
}
