import { Config } from './config.ts';
import { BigfigError } from './errors.ts';
import { hooks } from './hooks.ts';

/** Assign to `matcher`, `merger` or `cloner` to replace it for every Config. */
export const bigfig = Object.assign(hooks, { Config, BigfigError });
