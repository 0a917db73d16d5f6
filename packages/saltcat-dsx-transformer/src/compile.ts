import { relative, resolve, sep } from 'node:path';
import { MAX_OUTPUTS, forget, recall, remember } from './cache.ts';
import type { Entry } from './cache.ts';
import { driveAsync } from './executor/main/steps.ts';
import type { Steps } from './executor/main/steps.ts';
import { isFresh } from './executor/observations.ts';
import type { Inputs } from './executor/observations.ts';
import { DEFAULT_TIMEOUT, checkOptions } from './options.ts';
import type { Target, TransformOptions } from './options.ts';
import { applyHandlers } from './phases/1-rewrite/rewrite.ts';
import { assertCode, parse } from './phases/2-parse/parse.ts';
import { analyze } from './phases/3-analyze/analyze.ts';
import { Execution, hasSameContexts } from './phases/4-evaluate/evaluate.ts';
import { emit, writeContext } from './phases/5-emit/emit.ts';
import type { EmitSettings, Emitted } from './phases/5-emit/emit.ts';
import { deliver } from './phases/shared/values.ts';
import { NO_MANIFEST, addInputs, openProject, readManifest } from './project/config.ts';
import type { Manifest, Project } from './project/config.ts';
import { Source } from './text/source.ts';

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

export type Compiled = Emitted & { wantsInlineMap: boolean };

export function noInputs(): Inputs {
  return { observations: [], isVolatile: false };
}

/** The whole pipeline: handlers, parse, analyse, run the build-time code, and write the module. */
export function* compile(
  code: string,
  options: TransformOptions,
  demands: Demands,
): Steps<Compiled> {
  assertCode(code);
  checkOptions(options);
  const { inputs } = demands;
  const original = new Source(code.replace(/^\uFEFF/, ''), options.filename);
  const path = resolve(original.filename);
  const project = yield* openProject(path, options, inputs);
  const { config } = project;
  const wantsInlineMap = options.sourceMap ?? config?.options.sourceMap ?? false;
  // Only server code and lowered JSX depend on the package's name and framework.
  const manifest =
    demands.lowersJsx || code.includes('#server') ? readManifest(project) : NO_MANIFEST;
  const settings = settle(options, { ...project, ...manifest }, path, {
    ...demands,
    hasMap: demands.hasMap || wantsInlineMap,
  });
  const { serverEnabled, timeout } = settings;
  const serverContext = {
    ...config?.options.phases?.server?.context,
    ...options.phases?.server?.context,
  };
  const source = yield* applyHandlers({ source: original, config, timeout, inputs });

  // A handler's output is in the key, and the file is too, since source maps show it.
  const text = source === original ? source.text : `${original.text}\0${source.text}`;
  const key = `${serverEnabled} ${process.cwd()} ${path}`;
  const outputKey = JSON.stringify([settings, original.filename]);
  const cached = recall(key);
  const holds = (entry: Entry): boolean =>
    entry.configVersion === config?.version &&
    hasSameContexts(entry, options) &&
    isFresh(entry.observations);

  const known = cached?.text === text ? cached.outputs.get(outputKey) : undefined;
  if (
    cached &&
    known &&
    known.serverContext === writeContext(known.serverNames, serverContext) &&
    holds(cached)
  ) {
    addInputs(inputs, { observations: cached.observations, isVolatile: false });
    remember(key, cached);
    return { ...known, wantsInlineMap };
  }

  const analysis = analyze(source, parse(source), serverEnabled);
  const execution = new Execution(analysis, serverEnabled);
  let entry: Entry;
  if (cached?.program === execution.text && holds(cached)) {
    addInputs(inputs, { observations: cached.observations, isVolatile: false });
    const keepsOutputs = cached.text === text && cached.outputs.size < MAX_OUTPUTS;
    entry = keepsOutputs ? cached : { ...cached, text, outputs: new Map() };
  } else {
    forget(key);
    const run = yield* execution.run({ filename: path, timeout, config, options }, inputs);
    entry = { ...run, configVersion: config?.version, text, outputs: new Map() };
  }
  const emitted = emit(analysis, deliver(execution.slots, entry.result), settings, serverContext);
  entry.outputs.set(outputKey, emitted);
  if (!inputs.isVolatile) remember(key, entry);
  return { ...emitted, wantsInlineMap };
}

function settle(
  options: TransformOptions,
  project: Project & Manifest,
  path: string,
  demands: Demands,
): EmitSettings {
  const defaults = project.config?.options ?? {};
  const target = options.target ?? defaults.target ?? 'browser';
  const jsx = (name: keyof EmitSettings['jsx']): string | undefined =>
    options.jsx?.[name] ?? defaults.jsx?.[name];
  return {
    target: demands.chooseTarget?.(target) ?? target,
    serverEnabled: options.serverEnabled ?? defaults.serverEnabled ?? true,
    timeout: options.timeout ?? defaults.timeout ?? DEFAULT_TIMEOUT,
    jsx: {
      pragma: jsx('pragma'),
      pragmaFrag: jsx('pragmaFrag'),
      importSource: jsx('importSource'),
    },
    defaultImportSource: demands.defaultImportSource ?? (project.usesPreact ? 'preact' : 'react'),
    lowersJsx: demands.lowersJsx ?? false,
    hasMap: demands.hasMap ?? false,
    hot: demands.hot ?? false,
    projectName: project.name,
    path:
      options.filename === undefined
        ? undefined
        : relative(project.root, path).replaceAll(sep, '/'),
  };
}

const inFlight = new Map<string, Promise<unknown>>();

/** Compiles of one file take turns, so that a second target finds the first one's run in the cache. */
export function compileAsync(
  code: string,
  options: TransformOptions,
  demands: Demands,
): Promise<Compiled> {
  const start = (): Promise<Compiled> => driveAsync(compile(code, options, demands));
  const filename = options?.filename;
  if (filename === undefined) return start();
  const compiled = inFlight.get(filename)?.then(start) ?? start();
  const turn: Promise<unknown> = compiled
    .catch(() => {})
    .then(() => inFlight.get(filename) === turn && inFlight.delete(filename));
  inFlight.set(filename, turn);
  return compiled;
}
