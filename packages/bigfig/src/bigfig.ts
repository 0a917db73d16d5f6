import { Config } from './config.ts';
import { BigfigError } from './errors.ts';
import { layer } from './layer.ts';
import { sharedHooks } from './read/hooks.ts';

/** Assign to `matcher`, `merger` or `cloner` to replace it for every Config. */
export const bigfig = Object.assign(sharedHooks, { Config, BigfigError, layer });
