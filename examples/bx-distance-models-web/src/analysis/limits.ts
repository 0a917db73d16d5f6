export const MAX_NETWORK_NODES = 1500;
/** The matrix for a tree of this size takes 400 MB. */
export const MAX_TREE_TIPS = 10_000;
