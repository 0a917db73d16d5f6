import { DevalueError, parse, stringify } from 'devalue';
import { callback, text, validate } from '../../check-options.ts';
import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { EMBED_ATTRIBUTE, ENDPOINT, findServerCode, keyOf } from '../shared/registry.ts';
import type { Embedded, ModuleInfo } from '../shared/registry.ts';

export interface ClientOptions {
  /** Where the server's handler is. Default: `_dsx` under Vite's `base`, or else `/_dsx`. */
  endpoint?: string;
  /** Wrap `fetch` to add headers or credentials. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

const options: ClientOptions = {};

/** Says how server values are fetched. Call it before the first render. */
export function configureClient(changes: ClientOptions): void {
  validate(changes, { endpoint: text, fetch: callback }, ' of configureClient');
  Object.assign(options, changes);
}

/** The props that a file's server code reads, as text. */
export function inputOf(module: ModuleInfo, props: object): string {
  try {
    return stringify(
      Object.fromEntries(module.props.map((name) => [name, Reflect.get(props, name)])),
    );
  } catch (cause) {
    if (!(cause instanceof DevalueError)) throw cause;
    throw new DSXError('DSX_CROSSING', runtimeErrors.propNotData(cause.path, cause.message), {
      cause,
    });
  }
}

export async function loadPayload(module: ModuleInfo, input: string): Promise<string> {
  const code = module.local ? findServerCode(module.id) : undefined;
  if (code) return code.run(parse(input) as object, { request: undefined, context: {} });
  const { endpoint = module.endpoint ?? ENDPOINT, fetch = globalThis.fetch } = options;
  const init = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: `{"id":${JSON.stringify(module.id)},"props":${input}}`,
  };
  const fail = (reason: string, cause?: unknown): never => {
    throw new DSXError('DSX_FETCH', runtimeErrors.fetch(endpoint, reason), {
      cause,
    });
  };
  const response = await fetch(endpoint, init).catch((cause: unknown) =>
    fail('the request failed', cause),
  );
  const payload = await response.text();
  // `vite preview` says why it cannot answer.
  if (response.status === 501) {
    fail(`it answered 501: ${payload.slice(0, 300).replace(/\.$/, '')}`, response);
  }
  if (!response.ok) fail(`it answered ${response.status}`, response);
  // A host with no handler often answers every path with index.html.
  return payload.startsWith('[') ? payload : fail('the answer is not from a DSX handler', response);
}

const flights = new Map<string, Promise<string>>();

/** Components that ask for the same values at the same time share a request. Browser only. */
export function fetchPayload(module: ModuleInfo, input: string): Promise<string> {
  const key = keyOf(module, input);
  if (!flights.has(key)) {
    flights.set(
      key,
      loadPayload(module, input).finally(() => flights.delete(key)),
    );
  }
  return flights.get(key)!;
}

/** Payloads that are here before the components that need them. Each is dropped once those have mounted. */
const primed = new Map<string, { payload: string; uses: number }>();
const readScripts = new WeakSet<Element>();

export function prime(...[key, payload, uses]: Embedded): void {
  primed.set(key, { payload, uses });
}

export function peekPrimed(key: string): string | undefined {
  if (primed.has(key)) return primed.get(key)!.payload;
  for (const script of document.querySelectorAll(`script[${EMBED_ATTRIBUTE}]`)) {
    if (readScripts.has(script)) continue;
    readScripts.add(script);
    for (const entry of JSON.parse(script.textContent) as Embedded[]) prime(...entry);
  }
  return primed.get(key)?.payload;
}

export function releasePrimed(key: string): void {
  const entry = primed.get(key);
  if (entry && --entry.uses <= 0) primed.delete(key);
}
