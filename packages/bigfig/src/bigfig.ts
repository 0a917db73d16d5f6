import { Config } from './config.ts';
import { BigfigError } from './errors.ts';
import { layer } from './layer.ts';
import { sharedHooks } from './read/hooks.ts';

/**
 * The default export, which is also what `require('bigfig')` returns. Assign to its `matcher`,
 * `merger` or `cloner` to replace that hook for every Config that has none of its own.
 */
export const bigfig = Object.assign(sharedHooks, { Config, BigfigError, layer });
