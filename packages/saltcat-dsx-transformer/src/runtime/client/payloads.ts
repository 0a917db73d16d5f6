import { DevalueError, parse, stringify } from 'devalue';
import { callback, text, validate } from '../../options.ts';
import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import type { RedirectNotice } from '../shared/redirect.ts';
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
    body: `{"navigates":true,"id":${JSON.stringify(module.id)},"props":${input}}`,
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
  if (payload.startsWith('{"redirect":')) {
    const { redirect, status } = JSON.parse(payload) as RedirectNotice;
    throw new Response(null, { status, headers: { location: redirect } });
  }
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

const embeddedScripts = (): Iterable<Element> =>
  document.querySelectorAll(`script[${EMBED_ATTRIBUTE}]`);

export function peekPrimed(key: string): string | undefined {
  if (!primed.has(key)) {
    for (const script of embeddedScripts()) if (!readScripts.has(script)) readScript(script);
  }
  return primed.get(key)?.payload;
}

function readScript(script: Element): void {
  let entries: Embedded[];
  try {
    entries = JSON.parse(script.textContent) as Embedded[];
  } catch {
    // It is still arriving, and so is the markup that needs it.
    return;
  }
  readScripts.add(script);
  // A stream sends a payload again for components that render later.
  for (const [key, payload, uses] of entries) {
    prime(key, payload, uses + (primed.get(key)?.uses ?? 0));
  }
}

/** A stream that fills a root element starts with a script, which React 18 would try to hydrate. */
export function moveLeadingScripts(): void {
  for (const script of embeddedScripts()) {
    if (!script.previousElementSibling && script.nextSibling) document.head.append(script);
  }
}

export function releasePrimed(key: string): void {
  const entry = primed.get(key);
  if (entry && --entry.uses <= 0) primed.delete(key);
}
