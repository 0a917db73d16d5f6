import { relative, sep } from 'node:path';
import type { Inputs } from './executor/observations.ts';
import { DEFAULT_TIMEOUT } from './options.ts';
import type { Target, TransformOptions } from './options.ts';
import type { EmitSettings } from './phases/5-emit/emit.ts';
import type { Project } from './project/config.ts';
import { NO_MANIFEST, readManifest } from './project/manifest.ts';

/** What the caller decides, whatever the options and the config say. */
export interface Demands {
  /** Filled with all that the file depends on, even if compiling fails: a watcher needs it then too. */
  inputs: Inputs;
  hasMap?: boolean;
  lowersJsx?: boolean;
  hot?: boolean;
  defaultImportSource?: string;
  chooseTarget?: (configured: Target) => Target;
}

/** Merges the options, the config and the demands. */
export function settingsOf(
  code: string,
  options: TransformOptions,
  project: Project,
  path: string,
  demands: Demands,
): EmitSettings {
  const defaults = project.config?.options ?? {};
  const target = options.target ?? defaults.target ?? 'browser';
  const jsx = (name: keyof EmitSettings['jsx']): string | undefined =>
    options.jsx?.[name] ?? defaults.jsx?.[name];
  // Only server code and lowered JSX depend on the package's name and framework.
  const needsFramework = demands.lowersJsx || code.includes('#server');
  const manifest = needsFramework ? readManifest(project.root) : NO_MANIFEST;
  const wantsInlineMap = options.sourceMap ?? defaults.sourceMap ?? false;
  return {
    serverContext: { ...defaults.phases?.server?.context, ...options.phases?.server?.context },
    wantsInlineMap,
    target: demands.chooseTarget?.(target) ?? target,
    serverEnabled: options.serverEnabled ?? defaults.serverEnabled ?? true,
    timeout: options.timeout ?? defaults.timeout ?? DEFAULT_TIMEOUT,
    jsx: {
      pragma: jsx('pragma'),
      pragmaFrag: jsx('pragmaFrag'),
      importSource: jsx('importSource'),
    },
    defaultImportSource: demands.defaultImportSource ?? (manifest.usesPreact ? 'preact' : 'react'),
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
