export type Tree = Record<string, unknown>;

/** The keys that lead to a value. */
export type Path = readonly string[];

/** A place in a file. Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

/** A value for each dimension. An array matches if any of its items does. */
export type Context = Readonly<Record<string, unknown>>;

/** What a section asks of a context, its parents' conditions included. */
export type SectionContext = Record<string, string | string[]>;

/** The options of one call. Hooks get this object too, so it may carry options of their own. */
export interface CallOptions {
  /** Makes `read` return a shared, deeply frozen result. */
  frozen?: boolean;
  [option: string]: unknown;
}

/** The options of `specialize`. */
export interface SpecializeOptions extends CallOptions {
  /**
   * The dimensions that the reader of the new source may decide. Without it, every dimension that
   * the context does not name stays open.
   */
  open?: readonly string[];
}

export type Matcher = (section: SectionContext, context: Context, options?: CallOptions) => boolean;
export type Merger = (base: Tree, changes: Tree, options?: CallOptions) => Tree;
export type Cloner = (value: unknown, options?: CallOptions) => unknown;

/** The functions that match, merge and copy. Each can be replaced. */
export interface Hooks {
  /** Returns true if the context matches a section's conditions. */
  matcher: Matcher;
  /** Merges `changes` into `base`, and returns the result. */
  merger: Merger;
  /** Returns a deep copy of a value. */
  cloner: Cloner;
}

/** Turns a value written in a section into a test of a context's value. It may throw to reject it. */
export type DimensionMatcher = (sectionValue: string) => (contextValue: unknown) => boolean;

export interface ValueTree {
  readonly [value: string]: ValueTree | null;
}

/**
 * A list of values, in which `prod/east` lies under `prod`; a tree of values; `true` for any value;
 * or a matcher.
 */
export type DimensionDeclaration =
  readonly (string | number | boolean)[] | ValueTree | true | DimensionMatcher;

/** Identifies a section of the source. */
export interface SectionInfo {
  context: SectionContext;
  /** The keys that lead to the section in the source. Empty for the root. */
  location: string[];
  /** In a source of several layers, the one that holds the section, counted from 0. */
  layer?: number;
}

/** The options of `new Config`. */
export interface ConfigOptions<Prefix extends string = string> extends Partial<Hooks> {
  /** What a section's key starts with. Default `__context?`. */
  prefix?: Prefix;
  /** The order in which sections apply; the last wins. Default `'source'`. */
  order?: 'source' | 'specificity' | ((a: SectionInfo, b: SectionInfo) => number);
  /** If this is set, a section may name only these dimensions and their values. */
  dimensions?: Readonly<Record<string, DimensionDeclaration>>;
  /**
   * The maximum number of frozen results to cache. Default 4,096. The cache also holds at most a
   * million values.
   */
  cacheSize?: number;
}

export interface Setting {
  value: unknown;
  section: SectionInfo;
}

/** One leaf of a result: its value, and the section that set it. */
export interface Explanation extends Setting {
  path: string[];
  /** What earlier sections had put there, first to last. */
  overrode: Setting[];
}
