import { relative, resolve, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { analyze } from '../analyze/analyze.ts';
import { deliver } from '../emit/values.ts';
import { isFresh } from '../evaluate/observations.ts';
import type { Inputs } from '../evaluate/observations.ts';
import { Handles } from '../evaluate/remote.ts';
import { DEFAULT_TIMEOUT, checkOptions } from '../options.ts';
import type { Target, TransformOptions } from '../options.ts';
import { assertCode, parse } from '../parse/parse.ts';
import { Source } from '../parse/source.ts';
import { MAX_OUTPUTS, forget, recall, remember } from './cache.ts';
import type { Entry } from './cache.ts';
import { emit, writeContext } from './emit.ts';
import type { EmitSettings, Emitted } from './emit.ts';
import { Execution, encodeContexts } from './execute.ts';
import { applyHandlers } from './handlers.ts';
import { addInputs, openProject } from './project.ts';
import type { Project } from './project.ts';
import { driveAsync } from './steps.ts';
import type { Steps } from './steps.ts';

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
  const settings = settle(options, project, path, {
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
  let entry = recall(key);
  const isValid =
    entry?.text === text &&
    entry.configVersion === config?.version &&
    isDeepStrictEqual(entry.contexts, encodeContexts(entry.names, options, new Handles())) &&
    isFresh(entry.observations);
  if (!isValid) entry = undefined;
  if (entry) addInputs(inputs, { observations: entry.observations, isVolatile: false });
  const known = entry?.outputs.get(outputKey);
  if (known && known.serverContext === writeContext(known.serverNames, serverContext)) {
    remember(key, entry!);
    return { ...known, wantsInlineMap };
  }

  const analysis = analyze(source, parse(source), serverEnabled);
  const execution = new Execution(analysis, serverEnabled);
  if (!entry) {
    forget(key);
    const handles = new Handles();
    const { names } = execution;
    // A copy, since the caller may change its context objects afterwards.
    const contexts = structuredClone(encodeContexts(names, options, handles));
    const configKey = config && { path: config.path, version: config.version };
    const earlier = inputs.observations.length;
    const result = yield* execution.run(
      { filename: path, timeout, contexts, config: configKey },
      handles,
      inputs,
    );
    const observations = inputs.observations.slice(earlier);
    entry = {
      text,
      names,
      contexts,
      result,
      observations,
      configVersion: config?.version,
      outputs: new Map(),
    } satisfies Entry;
  }
  const emitted = emit(analysis, deliver(execution.slots, entry.result), settings, serverContext);
  if (entry.outputs.size >= MAX_OUTPUTS) entry.outputs.clear();
  entry.outputs.set(outputKey, emitted);
  if (!inputs.isVolatile) remember(key, entry);
  return { ...emitted, wantsInlineMap };
}

function settle(
  options: TransformOptions,
  project: Project,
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
