import { stringify } from 'devalue';
import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { Quoted, describeUnsendable, findUnsendable, isRenderedQuote } from '../shared/crossing.ts';
import { freeNames, ticker, unwrap } from '../shared/phase-support.ts';
import type { ActionReference } from '../shared/protocol.ts';
import { fileOf, shared } from '../shared/registry.ts';
import type { ModuleInfo, RequestScope } from '../shared/registry.ts';
import { perform } from './action.ts';
import type { ActionDefinition } from './action.ts';
import { createHandler } from './handler.ts';

interface Definition {
  timeout: number;
  /** The data of `phases.server.context`. */
  context(): object;
  /** The function that `5-emit/server-program.ts` wrote. */
  run(host: object): Promise<void>;
}

/** Registers a file's server code. Only compiled `node` output should call this. */
export function defineServerCode(module: ModuleInfo, definition: Definition): void {
  shared().localHandler ??= createHandler();
  shared().modules.set(fileOf(module.id), {
    id: module.id,
    run: (props, scope) => new Execution(module, definition, props).run(scope),
    async act(props, scope, name, input) {
      const execution = new Execution(module, definition, props);
      await execution.run(scope);
      return execution.act(name, input);
    },
  });
}

/**
 * An action that one run of the server code declared, with the name that the compiler assigned to
 * it.
 */
class NamedAction {
  readonly name: string;
  readonly place: string;
  readonly definition: ActionDefinition;

  constructor(name: string, place: string, definition: ActionDefinition) {
    this.name = name;
    this.place = place;
    this.definition = definition;
  }
}

function assertSendable(name: string, place: string, value: unknown): void {
  const unsendable = findUnsendable(value, (object) => object instanceof NamedAction);
  if (!unsendable) return;
  const reason = describeUnsendable(unsendable.hole ? 'JSX hole' : name, unsendable, 'client');
  throw new DSXError('DSX_CROSSING', `${place}: ${reason}`);
}

/** One run of a file's server code. */
class Execution {
  readonly #module: ModuleInfo;
  readonly #definition: Definition;
  readonly #props: object;
  /** The props as text, taken before server code can change them. */
  readonly #input: string;
  /** The actions in the payload. A user can call only the actions that were sent to them. */
  readonly #sent = new Map<string, NamedAction>();
  #place = '';
  /**
   * Reset when the code finishes, so that the time limit does not apply to work that it leaves
   * running.
   */
  #deadline = Infinity;

  constructor(module: ModuleInfo, definition: Definition, props: object) {
    const read = module.props.map((name) => [
      name,
      Object.hasOwn(props, name) ? Reflect.get(props, name) : undefined,
    ]);
    this.#module = module;
    this.#definition = definition;
    this.#props = Object.fromEntries(read) as object;
    this.#input = stringify(this.#props);
  }

  async run({ request, context }: RequestScope): Promise<string> {
    const parts: string[] = [];
    const advice = "Declare it, import it, or return it from the server's context(request).";
    const host = {
      props: this.#props,
      server: freeNames([request ? { request } : {}, context, this.#definition.context()], advice),
      at: (place: string): void => {
        this.#place = place;
      },
      tick: ticker(
        () => performance.now() > this.#deadline,
        () => this.#timedOut(),
      ),
      quote: (key: number | string, holes: unknown[]) => new Quoted(key, holes),
      action: (name: string, place: string, definition: ActionDefinition) =>
        new NamedAction(name, place, definition),
      unwrap,
      give: (value: unknown): void => {
        assertSendable('value', this.#place, value);
        parts.push(this.#serialize(value));
      },
      giveTogether: (entries: [name: string, place: string, value: unknown][]): void => {
        for (const entry of entries) assertSendable(...entry);
        parts.push(this.#serialize(entries.map(([, , value]) => value)));
      },
    };
    await this.#limit(() => this.#definition.run(host));
    return `[${parts.join(',')}]`;
  }

  async act(name: string, input: unknown): Promise<string | undefined> {
    const action = this.#sent.get(name);
    if (!action) return undefined;
    this.#place = action.place;
    const result = await this.#limit(() => perform(action.definition, input));
    assertSendable('result', action.place, result.value);
    return stringify(result);
  }

  #serialize(value: unknown): string {
    return stringify(value, {
      JSX: (each: unknown) => each instanceof Quoted && [each.key, each.holes],
      Action: (each: unknown) => each instanceof NamedAction && this.#send(each),
    });
  }

  #send(action: NamedAction): ActionReference {
    this.#sent.set(action.name, action);
    return [this.#module.id, this.#module.endpoint, this.#input, action.name];
  }

  async #limit<Result>(work: () => Promise<Result>): Promise<Result> {
    const { timeout } = this.#definition;
    this.#deadline = performance.now() + timeout;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const expiry = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(this.#timedOut()), timeout);
    });
    try {
      const running = work().finally(() => {
        this.#deadline = Infinity;
      });
      return await Promise.race([running, expiry]);
    } catch (cause) {
      if (!(cause instanceof Error && isRenderedQuote(cause.message))) throw cause;
      const message = `${this.#place}: ${runtimeErrors.renderedQuote()}`;
      throw new DSXError('DSX_RENDER', message, { cause });
    } finally {
      clearTimeout(timer);
    }
  }

  #timedOut(): Error {
    const message = runtimeErrors.timedOut(this.#place, this.#definition.timeout);
    return new DSXError('DSX_TIMEOUT', message);
  }
}
