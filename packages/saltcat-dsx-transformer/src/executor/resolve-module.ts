import { createRequire } from 'node:module';
import type { ResolverFactory } from 'oxc-resolver';

export const EXTENSIONS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.cjs', '.json'];

/** TypeScript lets an import name a file by the extension that it will have once compiled. */
export const EXTENSION_ALIASES: Record<string, string[]> = {
  '.js': ['.js', '.ts', '.tsx'],
  '.jsx': ['.jsx', '.tsx'],
  '.mjs': ['.mjs', '.mts'],
  '.cjs': ['.cjs', '.cts'],
};

const resolvers = new Map<string, ResolverFactory>();

// Save this before the worker replaces it with a proxy whose changes last for one job.
const hostEnv = process.env;

/**
 * Loads oxc-resolver on demand, because it is a native library that most files never need. Under
 * Yarn Plug'n'Play it sets an environment variable as it loads. Its native code reads that from the
 * real environment, so the proxy is removed during the load. Last seen in oxc-resolver 11.25. The
 * swap can go once it stops passing that setting through the environment.
 */
function loadResolver(): typeof import('oxc-resolver') {
  const view = process.env;
  process.env = hostEnv;
  try {
    return createRequire(import.meta.url)('oxc-resolver') as typeof import('oxc-resolver');
  } finally {
    process.env = view;
  }
}

function resolverFor(mode: string, usesTsconfig: boolean): ResolverFactory {
  const key = `${mode} ${usesTsconfig}`;
  if (!resolvers.has(key)) {
    const oxc = loadResolver();
    const options = {
      conditionNames: ['node', mode],
      extensions: EXTENSIONS,
      extensionAlias: EXTENSION_ALIASES,
    };
    resolvers.set(
      key,
      new oxc.ResolverFactory(usesTsconfig ? { ...options, tsconfig: 'auto' } : options),
    );
  }
  const resolver = resolvers.get(key)!;
  resolver.clearCache();
  return resolver;
}

/** Resolves a package, a `#` import, a tsconfig path or a folder that has a package.json. */
export function resolveBare(
  specifier: string,
  from: string,
  mode: 'import' | 'require',
): string | undefined {
  const other = mode === 'import' ? 'require' : 'import';
  return (
    resolverFor(mode, true).resolveFileSync(from, specifier).path ??
    // Try again without tsconfig.json, so that packages still resolve if that file cannot be read.
    resolverFor(mode, false).resolveFileSync(from, specifier).path ??
    resolverFor(other, false).resolveFileSync(from, specifier).path
  );
}
