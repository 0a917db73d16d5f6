import type { AsyncLocalStorage } from 'node:async_hooks';

/** Describes a file that has server code. The output for every target includes this. */
export interface ModuleInfo {
  /**
   * Has the form `FILE.VERSION`. `FILE` is a hash of the path. `VERSION` is a hash of the source
   * and of what its compile code read.
   */
  id: string;
  /** The props that its server code reads. */
  props: string[];
  /** True if the component may run the server code directly, when this process has imported it. */
  local: boolean;
  /** The URL from which to fetch its values, in an app that is served under a base path. */
  endpoint?: string;
}

export interface RequestScope {
  request: Request | undefined;
  context: object;
}

export interface ServerCode {
  id: string;
  /** Returns the payload: the values that client code names, as JSON. */
  run(props: object, scope: RequestScope): Promise<string>;
  /**
   * Runs the server code, then one of its actions. Resolves to undefined if the code did not send
   * that action.
   */
  act(
    props: object,
    scope: RequestScope,
    name: string,
    input: unknown,
  ): Promise<string | undefined>;
}

/** One server render. */
export interface Session {
  /** Returns the payload, or undefined while it is loading. */
  read(module: ModuleInfo, input: string): string | undefined;
}

interface Shared {
  /** Keyed by the first half of the id, so that an edited file replaces its previous version. */
  modules: Map<string, ServerCode>;
  sessions?: AsyncLocalStorage<Session>;
  /** Whether this process renders with `streamWithValues`. */
  hasStreamed?: boolean;
  /**
   * Handles requests from a page that runs in the same process as its server code, as under jsdom.
   */
  localHandler?: (request: Request) => Promise<Response>;
}

const KEY = Symbol.for('saltcat-dsx-transformer.runtime');

/** Global, because a server bundle and the server around it may each have a copy of this package. */
export function shared(): Shared {
  const holder = globalThis as { [KEY]?: Shared };
  holder[KEY] ??= { modules: new Map() };
  return holder[KEY];
}

export function fileOf(id: string): string {
  return id.split('.')[0]!;
}

export function findServerCode(id: string): ServerCode | undefined {
  const code = shared().modules.get(fileOf(id));
  return code?.id === id ? code : undefined;
}

export const ENDPOINT = '/_dsx';
/** Marks the script element that carries a server render's payloads. */
export const EMBED_ATTRIBUTE = 'data-dsx';

/** A payload, and the number of components that were rendered with it. */
export type Embedded = [key: string, payload: string, uses: number];

export function keyOf({ id }: Pick<ModuleInfo, 'id'>, input: string): string {
  return `${id} ${input}`;
}
