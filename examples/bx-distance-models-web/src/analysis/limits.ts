export const MAX_NETWORK_NODES = 1500;
/** Its matrix takes 400 MB. */
export const MAX_TREE_TIPS = 10_000;
