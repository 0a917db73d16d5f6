import type { Options } from 'tsup';

/** What every package's build has in common. */
export const base: Options = {
  format: 'esm',
  target: 'es2022',
  clean: true,
  // For users' stack traces, and for the coverage report.
  sourcemap: true,
  // tsup sets `baseUrl` for declarations, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
  removeNodeProtocol: false,
  silent: true,
};
