import { range } from 'bigfig/range';

/** YAML and JSON hold no functions, so the server and the page each add this one. */
export const dimensions = { bucket: range };
