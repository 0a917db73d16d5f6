export const MAX_NETWORK_NODES = 1500;
