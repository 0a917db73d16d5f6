import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { phaseErrors } from '../../messages.ts';
import { Quoted } from '../../runtime/shared/crossing.ts';
import { freeNames, ticker } from '../../runtime/shared/phase-support.ts';
import type { FreeNames } from '../../runtime/shared/phase-support.ts';
import type { Phase } from '../../syntax/ast.ts';
import { HELPERS_NAME, helpers } from '../../text/tsconfig.ts';
import { PROGRAM_NAME } from '../protocol.ts';
import type { RunJob, RunResult } from '../protocol.ts';
import { isData } from '../remote.ts';
import { Abort, decode, progress } from './channel.ts';
import { loadConfig } from './load-config.ts';
import { Loader, toNamespace } from './loader.ts';
import { packages } from './packages.ts';
import { treeOf } from './recorder.ts';
import type { Recorder } from './recorder.ts';
import { Serializer } from './serialize.ts';

/** Runs the function that `4-evaluate/build-program.ts` wrote. */
export async function runProgram(job: RunJob, recorder: Recorder): Promise<RunResult> {
  const { filename } = job;
  const config = job.config === undefined ? undefined : await loadConfig(job.config, recorder);
  const loader = new Loader(recorder, job.bundler);
  const serializer = new Serializer(job.prefix);
  const deadline = performance.now() + job.timeout;
  let isRunning = true;

  const builtins = {
    require: loader.requireFrom(filename, true),
    __filename: filename,
    __dirname: dirname(filename),
    dsx: {
      ref: (target: unknown, name = 'default') =>
        serializer.ref({ specifier: toSpecifier(target, filename), name }),
      watch: (target: unknown) => watch(target, filename, recorder),
    },
  };
  const namesOf = (phase: Phase): FreeNames => {
    const configured = config?.options.phases?.[phase]?.context ?? {};
    const context: Record<string, unknown> = {};
    for (const name of job.names[phase]) {
      if (Object.hasOwn(job.contexts[phase], name)) {
        context[name] = decode(job.contexts[phase][name]!, name);
      } else if (Object.hasOwn(configured, name)) {
        context[name] = isolate(configured[name], recorder);
      }
    }
    return freeNames(
      [context, builtins],
      `Declare it, import it, or add it to phases.${phase}.context.`,
    );
  };

  const host = {
    compile: namesOf('compile'),
    server: namesOf('server'),
    meta: loader.metaOf(filename),
    at: progress.set,
    tick: ticker(
      () => isRunning && performance.now() > deadline,
      () => new Abort((stack) => ({ kind: 'timeout', stack })),
    ),
    quote: (index: number, holes: unknown[]) => new Quoted(index, holes),
    give: serializer.give.bind(serializer),
    giveTogether: serializer.giveTogether.bind(serializer),
    async import(specifier: string): Promise<unknown> {
      const loaded = await loader.load(specifier, filename);
      return loaded.kind === 'json' ? loaded.exports : toNamespace(loaded);
    },
    /** Loads the names of one static import. The name `*` means the whole module. */
    async link(specifier: string, names: string[]): Promise<object> {
      const loaded = await loader.load(specifier, filename);
      const namespace = toNamespace(loaded);
      const whole = loaded.kind === 'json' ? loaded.exports : namespace;
      // Node detects only some of a CommonJS package's named exports, so also look in its
      // `module.exports`.
      const owners = [
        { '*': whole },
        namespace,
        Object(namespace['module.exports'] ?? namespace.default) as object,
      ];
      const linked = {};
      for (const name of names) {
        const owner = owners.slice(0, loaded.isPackage ? 3 : 2).find((each) => name in each);
        if (!owner) throw new SyntaxError(phaseErrors.noExport(specifier, name));
        Object.defineProperty(linked, name, { get: () => Reflect.get(owner, name) as unknown });
      }
      return linked;
    },
  };

  const program = compileFunction(`return ${job.program}`, [HELPERS_NAME], {
    filename: PROGRAM_NAME,
  })(helpers) as (host: object) => Promise<void>;
  const leftovers = countLeftovers();
  try {
    await program(host);
  } finally {
    isRunning = false;
    if (countLeftovers() > leftovers) {
      recorder.events.add('left a global, a timer or a socket behind');
    }
  }
  const variablesSet = [...recorder.variables.keys()].filter(
    (name) => recorder.variables.get(name) !== undefined,
  );
  return { ...serializer.result, envNames: [...loader.envNames], variablesSet };
}

/**
 * Counts the globals, timers and sockets. Phase code could leave these behind, where they would
 * affect another file's job.
 */
function countLeftovers(): number {
  const lasting = process.getActiveResourcesInfo().filter((name) => !name.includes('Req'));
  return (
    lasting.length + Object.keys(globalThis).filter((name) => !packages.ownsGlobal(name)).length
  );
}

/**
 * Prepares a config's context value for one job. The config outlives the job, so data is copied. A
 * function or an instance may keep state, so using one makes the run volatile.
 */
function isolate(value: unknown, recorder: Recorder): unknown {
  if (isData(value)) return structuredClone(value);
  recorder.events.add('used a function or an instance from a context');
  return value;
}

/**
 * Makes an absolute path relative, so that the build machine's folders do not appear in the output.
 */
function toSpecifier(target: unknown, filename: string): string {
  const path = target instanceof URL ? fileURLToPath(target) : target;
  if (typeof path !== 'string') throw new TypeError(phaseErrors.refTarget());
  if (!isAbsolute(path)) return path;
  const specifier = relative(dirname(filename), path).replaceAll(sep, '/');
  return specifier.startsWith('../') ? specifier : `./${specifier}`;
}

/**
 * Implements `dsx.watch`: records a file, or everything in a folder, as an input. Returns the
 * absolute path.
 */
function watch(target: unknown, filename: string, recorder: Recorder): string {
  const named = target instanceof URL ? fileURLToPath(target) : target;
  if (typeof named !== 'string') throw new TypeError(phaseErrors.watchTarget());
  const absolute = resolve(dirname(filename), named);
  for (const { path, isFolder } of treeOf(absolute)) {
    recorder.observe(isFolder ? 'listing' : 'content', path);
  }
  return absolute;
}
