import { dirname } from 'node:path';
import type { TransformOptions } from '../../options.ts';
import { registeredHandlers } from '../../phase-handlers.ts';
import type { Registration } from '../../phase-handlers.ts';
import type { ConfigKey, ConfigResult, HandlerJob, Results } from '../protocol.ts';
import { isData } from '../remote.ts';
import { Loader, toNamespace } from './loader.ts';
import type { Recorder } from './recorder.ts';

interface Config {
  options: TransformOptions;
  handlers: Registration[];
  version: number;
  /**
   * The environment variables that loading the config set. Each job that uses the config must see
   * them.
   */
  variables: Recorder['variables'];
  usesPackages: boolean;
}

/**
 * Configs are loaded in the worker, so that the synchronous API can wait for their async functions.
 */
const configs = new Map<string, Config>();

export async function loadConfig(
  { path, version }: ConfigKey,
  recorder: Recorder,
): Promise<Config> {
  const known = configs.get(path);
  if (known?.version === version) {
    for (const [name, value] of known.variables) recorder.variables.set(name, value);
    recorder.usesPackages ||= known.usesPackages;
    return known;
  }
  configs.delete(path);
  const registry = registeredHandlers();
  registry.length = 0;
  const loader = new Loader(recorder, { root: dirname(path) });
  const options = (await toNamespace(await loader.load(path, path)).default) ?? {};
  const config = {
    options,
    handlers: registry.splice(0),
    version,
    variables: new Map(recorder.variables),
    usesPackages: recorder.usesPackages,
  };
  if (recorder.events.delete('loaded a package that sets variables')) {
    recorder.events.add('loaded a package that sets variables, in the config');
  }
  configs.set(path, config);
  return config;
}

export async function describeConfig(key: ConfigKey, recorder: Recorder): Promise<ConfigResult> {
  const { options, handlers } = await loadConfig(key, recorder);
  if (typeof options !== 'object') {
    throw new TypeError('Its default export must be an object of options.');
  }
  const dataOf = (context: unknown): unknown =>
    typeof context === 'object' && context !== null
      ? Object.fromEntries(Object.entries(context).filter(([, value]) => isData(value)))
      : typeof context;
  const phases = Object.entries(options.phases ?? {}).map(([phase, settings]) => {
    const { context, ...rest } = settings ?? {};
    return [phase, { ...rest, context: dataOf(context ?? {}) }];
  });
  return {
    options: { ...options, phases: Object.fromEntries(phases) },
    handledPhases: handlers.map(({ phase }) => phase),
  };
}

export async function runHandlers(
  { config, code, context }: HandlerJob,
  recorder: Recorder,
): Promise<Results['handle']> {
  for (const { phase, handler } of (await loadConfig(config, recorder)).handlers) {
    if (phase !== context.phase) continue;
    const result: unknown = await handler(code, context);
    if (typeof result !== 'string') return { type: typeof result };
    code = result;
  }
  return code;
}
