import { version } from 'vite';
import type { DepOptimizationOptions, Plugin, ResolvedConfig } from 'vite';

// Vite 6 and 7 are built on esbuild, and Vite 8 on Rolldown and oxc. This file handles the
// differences. Each `usesEsbuild` branch can go when we require Vite 8.

const usesEsbuild = Number.parseInt(version, 10) < 8;

/**
 * True if Vite never serves a module in response to a page request (`Sec-Fetch-Dest: document`).
 * Vite 6 and 7 may.
 */
export const skipsDocuments: boolean = !usesEsbuild;

export function configuredImportSource(config: ResolvedConfig): string | undefined {
  if (usesEsbuild) {
    return (config.esbuild as { jsxImportSource?: string } | undefined)?.jsxImportSource;
  }
  return config.oxc && typeof config.oxc.jsx === 'object' ? config.oxc.jsx.importSource : undefined;
}

interface EsbuildPluginBuild {
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => Promise<object>): void;
}

/**
 * Lets the dependency scanner read `.dsx` files, so that Vite does not have to reload the page when
 * it finds their dependencies later.
 */
export function scanOptions(
  filter: RegExp,
  load: (id: string) => Promise<string>,
): DepOptimizationOptions {
  const name = 'dsx:scan';
  const extensions = ['.dsx'];
  if (usesEsbuild) {
    const setup = (build: EsbuildPluginBuild): void =>
      build.onLoad({ filter: /\.dsx$/ }, async ({ path }) => ({
        contents: await load(path),
        loader: 'js',
      }));
    return { extensions, esbuildOptions: { plugins: [{ name, setup }] } } as DepOptimizationOptions;
  }
  const handler = async (id: string): Promise<{ code: string; moduleType: 'js' }> => ({
    code: await load(id),
    moduleType: 'js',
  });
  return {
    extensions,
    rolldownOptions: { plugins: [{ name, load: { filter: { id: filter }, handler } }] },
  };
}

type Transform = (this: unknown, code: string, id: string, options?: object) => unknown;

/**
 * The React plugin for Vite 6 and 7 adds fast refresh based on a file's extension, and ignores the
 * query. This hook passes each `.dsx` module to that plugin under a name that it accepts.
 */
export function fastRefreshHook(filter: RegExp): Pick<Plugin, 'transform'> {
  if (!usesEsbuild) return {};
  return {
    transform(code, id, options) {
      const { config, mode } = this.environment;
      if (mode !== 'dev' || config.consumer === 'server' || !filter.test(id)) return undefined;
      const hook = config.plugins.find(({ name }) => name === 'vite:react-babel')?.transform;
      const transform = (typeof hook === 'object' ? hook.handler : hook) as Transform | undefined;
      // Fast refresh has already been added if the user's `include` covers `.dsx`.
      if (code.includes('$RefreshReg$')) return undefined;
      return transform?.call(
        this,
        code,
        id.replace(/\.dsx(\?.*)?$/, '.dsx.jsx'),
        options,
      ) as undefined;
    },
  };
}
