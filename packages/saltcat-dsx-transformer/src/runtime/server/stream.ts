import { HANDLER_RULES, assertFunction, validate } from '../../options.ts';
import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { isWebAddress, redirectTarget } from '../shared/redirect.ts';
import { shared } from '../shared/registry.ts';
import { FlushReader, concat } from './flushes.ts';
import { hideErrors } from './hide-errors.ts';
import { PageLoader, withSession } from './page-values.ts';
import type { RenderOptions } from './page-values.ts';
import { StreamSession } from './stream-session.ts';

const encoder = new TextEncoder();

/**
 * Streams a page with its server values, using React. It resolves once the shell is ready, which is
 * everything outside a `Suspense`. Each suspended part is sent when its server code finishes.
 *
 * Rejects if the shell fails, or with any `Response` that is thrown before the shell is ready.
 *
 * @example
 * ```jsx
 * import { renderToReadableStream } from 'react-dom/server';
 * import { streamWithValues } from 'saltcat-dsx-transformer/server';
 * import App from './App.dsx';
 *
 * const render = () => renderToReadableStream(<App />);
 * const context = (request) => ({ user: findUser(request) });
 * const body = await streamWithValues(request, render, { context });
 * const response = new Response(body, { headers: { 'content-type': 'text/html' } });
 * ```
 */
export async function streamWithValues(
  request: Request,
  render: () => ReadableStream<Uint8Array> | Promise<ReadableStream<Uint8Array>>,
  options: RenderOptions = {},
): Promise<ReadableStream<Uint8Array>> {
  options = validate(options, HANDLER_RULES, ' of streamWithValues');
  assertFunction(render, 'The second argument of streamWithValues');
  shared().hasStreamed = true;
  const loader = new PageLoader(request, options);
  // Call `context` before rendering, because it may throw a `Response` with its own status.
  await loader.context();

  let onAnswer: (response: Response) => void;
  const answer = new Promise<Response>((resolve) => {
    onAnswer = resolve;
  });
  const session = new StreamSession(loader, (response) => onAnswer(response));
  const started = await Promise.race([answer, withSession(session, () => start(render))]);
  if (started instanceof Response) throw started;
  session.hasSentShell = true;
  const { flushes, shell } = started;

  return new ReadableStream({
    start(controller) {
      controller.enqueue(insertInShell(hideErrors(shell), session.takeScript()));
    },
    async pull(controller) {
      const next = await Promise.race([answer, withSession(session, () => flushes.read())]);
      if (next instanceof Uint8Array) {
        return controller.enqueue(concat([encoder.encode(session.takeScript()), hideErrors(next)]));
      }
      if (next) controller.enqueue(encoder.encode(lateRedirect(next)));
      controller.close();
    },
    cancel: (reason) => flushes.cancel(reason),
  });
}

async function start(render: () => unknown): Promise<{ flushes: FlushReader; shell: Uint8Array }> {
  const stream = (await render()) as ReadableStream<Uint8Array> | undefined;
  if (typeof stream?.getReader !== 'function') {
    throw new DSXError('DSX_RENDER', runtimeErrors.notStream());
  }
  const flushes = new FlushReader(stream);
  return { flushes, shell: (await flushes.read()) ?? new Uint8Array() };
}

/**
 * Inserts the values before the markup that needs them. In a whole document they go after the
 * doctype, which must come first.
 */
function insertInShell(shell: Uint8Array, script: string): Uint8Array {
  const html = new TextDecoder().decode(shell);
  const doctype = /^<!DOCTYPE html>/i.exec(html)?.[0].length ?? 0;
  const headEnd = /^<(!DOCTYPE|html)\b/i.test(html) ? html.indexOf('</head><body') : -1;
  const offset = Math.max(doctype, headEnd);
  return encoder.encode(html.slice(0, offset) + script + html.slice(offset));
}

/**
 * Redirects with a meta tag, because the status has already been sent. This needs neither
 * JavaScript nor a nonce.
 */
function lateRedirect(response: Response): string {
  const location = redirectTarget(response)!;
  if (!isWebAddress(location)) {
    throw new DSXError('DSX_RENDER', runtimeErrors.badRedirect(location));
  }
  const escaped = location.replace(/[&"<>']/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<meta http-equiv="refresh" content="0;url=${escaped}">`;
}
