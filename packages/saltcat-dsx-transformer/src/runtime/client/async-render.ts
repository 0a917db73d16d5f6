import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { shared } from '../shared/registry.ts';
import type { ModuleInfo } from '../shared/registry.ts';
import { loadPayload } from './transport.ts';

interface Suspension {
  promise: Promise<void>;
  read?: () => string;
}

/**
 * Keyed by the props object. A renderer reuses that object when it retries, and no other render
 * shares it.
 */
const suspended = new WeakMap<object, Suspension>();

/**
 * Throws if the current renderer is not supported. Only the stack trace shows which renderer it is.
 */
function checkRenderer(): void {
  const engine = Error as { stackTraceLimit?: number };
  const { stackTraceLimit } = engine;
  engine.stackTraceLimit = Infinity;
  const { stack = '' } = new Error();
  engine.stackTraceLimit = stackTraceLimit;
  // `renderToString(<App />)` would only report that something suspended, so throw a clearer error.
  // React 18.3 to 19.3 do not tell a component whether the renderer can wait. This check can go
  // once React does.
  if (stack.includes('renderToStringImpl')) {
    throw new DSXError('DSX_RENDER', runtimeErrors.cannotWait());
  }
  // In React 19 (last seen in 19.3), `react-dom/server.browser` resumes a stream through a
  // MessageChannel, which loses the AsyncLocalStorage context. This check can go once it keeps that
  // context.
  if (shared().hasStreamed && stack.includes('react-dom-server.browser')) {
    throw new DSXError('DSX_RENDER', runtimeErrors.lostRequest());
  }
}

/**
 * Returns a payload, or suspends, in an async server renderer that is used without
 * `renderWithValues` or `streamWithValues`.
 */
export function suspendOnServer(
  module: ModuleInfo,
  props: object,
  input: string,
  showsErrors: boolean,
): string {
  const known = suspended.get(props);
  if (known?.read) return known.read();
  if (known) throw known.promise;
  checkRenderer();
  const state: Suspension = {
    promise: loadPayload(module, input).then(
      (payload) => {
        state.read = () => payload;
      },
      (error: unknown) => {
        state.read = () => {
          throw showsErrors ? conceal(error) : error;
        };
      },
    ),
  };
  suspended.set(props, state);
  throw state.promise;
}

/**
 * Hides an error's message. React's development build writes the message into the stream, and we
 * cannot edit this stream.
 */
function conceal(error: unknown): unknown {
  if (error instanceof Response || globalThis.process?.env.NODE_ENV === 'production') return error;
  return new DSXError('DSX_RENDER', runtimeErrors.hidden(), { cause: error });
}
