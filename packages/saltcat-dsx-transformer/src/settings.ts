import { relative, sep } from 'node:path';
import { observe } from './executor/observations.ts';
import type { Inputs } from './executor/observations.ts';
import type { BundlerView } from './executor/protocol.ts';
import { DEFAULT_TIMEOUT } from './options.ts';
import type { Target, TransformOptions } from './options.ts';
import type { EmitSettings } from './phases/5-emit/emit.ts';
import type { Project } from './project/config.ts';
import { NO_MANIFEST, readManifest } from './project/manifest.ts';
import { readTsconfig } from './text/tsconfig.ts';

/**
 * Settings from the caller, such as a bundler adapter. The options and the config cannot change
 * them.
 */
export interface Demands {
  /**
   * Receives everything that the file depends on. It is filled even if compiling fails, because a
   * watcher still needs it.
   */
  inputs: Inputs;
  hasMap?: boolean;
  lowersJsx?: boolean;
  hot?: boolean;
  defaultImportSource?: string;
  chooseTarget?: (configured: Target) => Target;
  bundler?: BundlerView;
  /**
   * Identifies who the output is for, and defaults to the target. Each consumer may use a volatile
   * run only once.
   */
  consumer?: string;
  /** Where the browser asks for server values, if not at the default path. */
  endpoint?: string;
}

interface Settings extends EmitSettings {
  bundler: BundlerView;
  consumer: string;
}

/** Merges the options, the config and the demands. */
export function settingsOf(
  code: string,
  options: TransformOptions,
  project: Project,
  path: string,
  demands: Demands,
): Settings {
  const defaults = project.config?.options ?? {};
  const configured = options.target ?? defaults.target ?? 'browser';
  const target = demands.chooseTarget?.(configured) ?? configured;
  const jsx = (name: keyof EmitSettings['jsx']): string | undefined =>
    options.jsx?.[name] ?? defaults.jsx?.[name];
  // Only server code and lowered JSX depend on the package's name and framework.
  const needsFramework = demands.lowersJsx || code.includes('#server');
  const manifest = needsFramework ? readManifest(project.root) : NO_MANIFEST;
  const tsconfig = needsFramework ? readTsconfig(path) : undefined;
  // Output that keeps its JSX does not list the config among its dependencies.
  if (tsconfig && demands.lowersJsx) {
    demands.inputs.observations.push(...tsconfig.files.map((file) => observe('content', file)));
  }
  const wantsInlineMap = options.sourceMap ?? defaults.sourceMap ?? false;
  return {
    serverContext: { ...defaults.phases?.server?.context, ...options.phases?.server?.context },
    wantsInlineMap,
    target,
    consumer: demands.consumer ?? target,
    bundler: demands.bundler ?? { root: project.root },
    endpoint: demands.endpoint,
    serverEnabled: options.serverEnabled ?? defaults.serverEnabled ?? true,
    timeout: options.timeout ?? defaults.timeout ?? DEFAULT_TIMEOUT,
    jsx: {
      pragma: jsx('pragma'),
      pragmaFrag: jsx('pragmaFrag'),
      importSource: jsx('importSource'),
    },
    defaultImportSource:
      demands.defaultImportSource ??
      tsconfig?.jsxImportSource ??
      (manifest.usesPreact ? 'preact' : 'react'),
    lowersJsx: demands.lowersJsx ?? false,
    hasMap: demands.hasMap || wantsInlineMap,
    hot: demands.hot ?? false,
    projectName: manifest.name,
    path:
      options.filename === undefined
        ? undefined
        : relative(project.root, path).replaceAll(sep, '/'),
  };
}
