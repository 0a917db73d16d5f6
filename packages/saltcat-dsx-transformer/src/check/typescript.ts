import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as TS from 'typescript';
import { DSXError } from '../errors.ts';
import { problems } from '../messages.ts';

/**
 * The codes of TypeScript's "declared but never used" errors. They are unreliable in a shadow,
 * which copies a block's names to several places.
 */
export const UNUSED = new Set([6133, 6196, 6198, 6199]);

/** The compiler options of a project with no tsconfig.json. */
export const DEFAULTS = {
  strict: true,
  target: 'esnext',
  module: 'preserve',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  allowImportingTsExtensions: true,
  skipLibCheck: true,
};

/**
 * TypeScript 7.0 has no stable JavaScript API. The second package is version 6, which installs
 * beside it. It can go once TypeScript 7 has such an API.
 */
const COMPILERS = ['typescript', '@typescript/typescript6'];

/** Loads the project's TypeScript, or else the one installed next to this package. */
export function loadTypeScript(folder: string): typeof TS {
  for (const from of [join(folder, 'package.json'), import.meta.url]) {
    for (const name of COMPILERS) {
      try {
        const ts = createRequire(from)(name) as typeof TS;
        if (typeof ts.createProgram === 'function') return ts;
      } catch {
        // It is not installed there.
      }
    }
  }
  throw new DSXError(...problems.noTypeScript());
}
