import { stringify } from 'devalue';
import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { Quoted, describeUnsendable, findUnsendable } from '../shared/crossing.ts';
import { freeNames, ticker, unwrap } from '../shared/phase-support.ts';
import { fileOf, shared } from '../shared/registry.ts';
import type { ModuleInfo, RequestScope } from '../shared/registry.ts';

interface Definition {
  timeout: number;
  /** The data of `phases.server.context`. */
  context(): object;
  /** The function that `5-emit/server-program.ts` wrote. */
  run(host: object): Promise<void>;
}

/** Called by `node` output as it loads. Not for use by hand. */
export function defineServerCode(module: ModuleInfo, definition: Definition): void {
  shared().modules.set(fileOf(module.id), {
    id: module.id,
    run(props, scope) {
      const read = module.props.map((name) => [
        name,
        Object.hasOwn(props, name) ? Reflect.get(props, name) : undefined,
      ]);
      return execute(definition, Object.fromEntries(read) as object, scope);
    },
  });
}

async function execute(
  definition: Definition,
  props: object,
  { request, context }: RequestScope,
): Promise<string> {
  const { timeout } = definition;
  const deadline = performance.now() + timeout;
  const parts: string[] = [];
  let place = '';
  let isDone = false;

  const timedOut = (): Error => new DSXError('DSX_TIMEOUT', runtimeErrors.timedOut(place, timeout));
  const check = (name: string, where: string, value: unknown): void => {
    const unsendable = findUnsendable(value);
    if (!unsendable) return;
    throw new DSXError(
      'DSX_CROSSING',
      `${where}: ${describeUnsendable(unsendable.hole ? 'JSX hole' : name, unsendable, 'client')}`,
    );
  };
  const send = (value: unknown): void =>
    void parts.push(
      stringify(value, {
        JSX: (each: unknown) => each instanceof Quoted && [each.key, each.holes],
      }),
    );

  const advice = "Server code gets its free names from the server's context(request).";
  const host = {
    props,
    server: freeNames([request ? { request } : {}, context, definition.context()], advice),
    at(where: string): void {
      place = where;
    },
    tick: ticker(() => !isDone && performance.now() > deadline, timedOut),
    quote: (key: number | string, holes: unknown[]) => new Quoted(key, holes),
    unwrap,
    give(value: unknown): void {
      check('value', place, value);
      send(value);
    },
    giveTogether(entries: [name: string, where: string, value: unknown][]): void {
      for (const entry of entries) check(...entry);
      send(entries.map(([, , value]) => value));
    },
  };

  let timer: ReturnType<typeof setTimeout> | undefined;
  const expiry = new Promise((_, reject) => {
    timer = setTimeout(() => reject(timedOut()), timeout);
  });
  try {
    // Work that the code leaves running after it has finished is not held to the limit.
    const running = definition.run(host).finally(() => {
      isDone = true;
    });
    await Promise.race([running, expiry]);
  } finally {
    clearTimeout(timer);
  }
  return `[${parts.join(',')}]`;
}
