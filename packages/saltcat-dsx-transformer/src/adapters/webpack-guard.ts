import type { Compilation, Compiler, Module, NormalModule } from 'webpack';
import { SERVER_ONLY, hasServerName, serverModuleError } from './server-modules.ts';

const guarded = new WeakSet<object>();

function nameOf(module: Module): string {
  const { rawRequest, resource } = module as NormalModule;
  return rawRequest === SERVER_ONLY ? SERVER_ONLY : (resource ?? '');
}

function findLeaks({ modules, moduleGraph }: Compilation, root: string): Error[] {
  const importersOf = (module: Module): Module[] =>
    [...moduleGraph.getIncomingConnections(module)].flatMap(({ originModule }) =>
      originModule && originModule !== module ? originModule : [],
    );
  return [...modules]
    .filter((module) => nameOf(module) === SERVER_ONLY || hasServerName(nameOf(module)))
    .map((module) => serverModuleError(module, { importersOf, nameOf }, root));
}

/**
 * Returns a plugin for the client's webpack or Rspack config. If the build includes a `*.server.*`
 * module or `server-only`, it fails with `DSX_SERVER_MODULE` and writes no files.
 *
 * The loader makes the same check, but only once it runs. That is too late to stop Rspack 2 from
 * writing its first build. The loader also does not run if every `.dsx` file is cached on disk.
 *
 * @example
 * ```js
 * // webpack.config.js
 * import { serverModuleGuard } from 'saltcat-dsx-transformer/webpack';
 *
 * export default {
 *   module: { rules: [{ test: /\.dsx$/, loader: 'saltcat-dsx-transformer/loader' }] },
 *   plugins: [serverModuleGuard()],
 * };
 * ```
 */
export function serverModuleGuard(): { apply(compiler: object): void } {
  return { apply: (compiler) => guard(compiler as Compiler) };
}

function guard(compiler: Compiler): void {
  if (guarded.has(compiler)) return;
  guarded.add(compiler);
  /** Whether each checked compilation has a leak. */
  const verdicts = new WeakMap<Compilation, boolean>();
  // Add errors to the compilation, because throwing would end watch mode.
  const check = (compilation: Compilation): void => {
    if (verdicts.has(compilation)) return;
    const leaks = findLeaks(compilation, compiler.context);
    for (const leak of leaks) compilation.errors.push(Object.assign(leak, { hideStack: true }));
    verdicts.set(compilation, leaks.length > 0);
  };
  compiler.hooks.finishMake.tap('dsx', check);
  // In development mode, webpack would otherwise write a build that has errors.
  compiler.hooks.shouldEmit.tap('dsx', (compilation) =>
    verdicts.get(compilation) ? false : undefined,
  );
  // If the guard is added during a build, `done` is the only one of these hooks that Rspack calls.
  compiler.hooks.done.tap({ name: 'dsx', stage: -1 }, ({ compilation }) => check(compilation));
}
