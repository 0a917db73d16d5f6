import type { LoaderContext } from 'webpack';
import { compiler } from '../compiler.ts';
import { DSXSyntaxError } from '../errors.ts';
import { isOfEnvironment, noInputs, watchedPaths } from '../executor/observations.ts';
import { flag, validate } from '../options.ts';
import type { SourceMap } from '../text/source-map.ts';
import { decodeSource } from '../text/source.ts';
import { redact, targetFor } from './shared.ts';
import type { AdapterOptions } from './shared.ts';
import { serverModuleGuard } from './webpack-guard.ts';

/** Compiles one file for `loader.cjs`, and reports its dependencies to webpack. */
export async function load(
  loader: LoaderContext<AdapterOptions>,
  content: Uint8Array | string,
): Promise<[string, SourceMap?]> {
  const { guardServerModules: isGuarded, ...options } = loader.getOptions();
  const filename = loader.resourcePath;
  const isServer = isServerBuild(loader, options);
  if (!isServer && isGuarded !== false && loader._compiler) {
    serverModuleGuard().apply(loader._compiler);
  }
  const inputs = noInputs();
  try {
    validate({ guardServerModules: isGuarded }, { guardServerModules: flag });
    const source = typeof content === 'string' ? content : decodeSource(content, filename);
    const demands = {
      inputs,
      lowersJsx: true,
      hasMap: loader.sourceMap,
      chooseTarget: targetFor(isServer),
    };
    const { code, map } = await compiler.compile(source, { ...options, filename }, demands);
    // A cache on disk can outlive the config that supplied a context.
    const { cache } = loader._compiler?.options ?? {};
    const isPersistent = typeof cache === 'object' && cache.type === 'filesystem';
    const usesContext = options.phases != null && /#(compile|server)/.test(source);
    const usesVariable = inputs.observations.some(({ aspect }) => isOfEnvironment(aspect));
    // webpack cannot watch an environment variable or a context, so it must not cache this output.
    if (usesVariable || (isPersistent && usesContext)) loader.cacheable(false);
    return [code, map];
  } catch (error) {
    if (isServer || !(error instanceof Error)) throw error;
    // webpack writes a thrown error's message into the bundle. Its dev server also sends emitted
    // errors to the browser, so in watch mode they are redacted.
    const isWatched = loader._compiler?.watchMode ?? false;
    if (isWatched && error instanceof DSXSyntaxError) loader.getLogger('dsx').error(error.message);
    loader.emitError(
      isWatched && error instanceof DSXSyntaxError
        ? redact(error)
        : Object.assign(error, { hideStack: true }),
    );
    return [
      `throw new Error(${JSON.stringify(redact(error).message)});\nexport default undefined;\n`,
    ];
  } finally {
    const { files, folders, missing } = watchedPaths(inputs.observations);
    files.forEach((path) => loader.addDependency(path));
    folders.forEach((path) => loader.addContextDependency(path));
    missing.forEach((path) => loader.addMissingDependency(path));
    if (inputs.isVolatile) loader.cacheable(false);
  }
}

/**
 * True if the output is for a server. A build for a platform that is neither Node nor a browser
 * counts only if it sets `target: 'node'`.
 */
function isServerBuild(loader: LoaderContext<AdapterOptions>, { target }: AdapterOptions): boolean {
  const { node, web, browser } = loader._compiler?.platform ?? {
    node: loader.target === 'node',
    web: loader.target === 'web',
  };
  if (target === 'node') return !(browser ?? web);
  return node === true && !web;
}
