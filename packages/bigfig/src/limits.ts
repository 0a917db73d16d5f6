export const MAX_DEPTH = 512;

/**
 * A shared object counts each time that it is used. This stops a small YAML file whose aliases
 * expand exponentially.
 */
export const MAX_VALUES = 2_000_000;

/**
 * A section uses about as much memory as this many values, not counting its conditions and path.
 */
export const SECTION_COST = 8;

export const MAX_FILE_BYTES = 32_000_000;

/** The YAML parser needs several hundred bytes for each token. */
export const MAX_YAML_TOKENS = 1_000_000;

export const MAX_YCB_COMBINATIONS = 100_000;
