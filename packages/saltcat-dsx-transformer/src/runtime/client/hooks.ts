import { unflatten } from 'devalue';
import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { isWebAddress, redirectTarget } from '../shared/redirect.ts';
import { fileOf, keyOf, shared } from '../shared/registry.ts';
import type { ModuleInfo } from '../shared/registry.ts';
import {
  fetchPayload,
  inputOf,
  loadPayload,
  moveLeadingScripts,
  peekPrimed,
  prime,
  releasePrimed,
} from './payloads.ts';

/** The hooks that React and Preact have in common. */
export interface Hooks {
  useState<T>(initial: T): [T, (value: T) => void];
  useRef<T>(initial: T): { current: T };
  useMemo<T>(create: () => T, inputs: unknown[]): T;
  useEffect(effect: () => void | (() => void), inputs?: unknown[]): void;
}

type Templates = Record<number | string, (...holes: unknown[]) => unknown>;

/** What compiled output calls. Not for use by hand. */
export interface Runtime {
  usePayload(module: ModuleInfo, props: object): string | undefined;
  useValues(payload: string, templates: Templates, captured: unknown): unknown[];
}

interface Answer {
  module: ModuleInfo;
  input: string;
  payload?: string;
  failure?: { error: unknown };
  isPrimed?: boolean;
}

/** The mounted components, for hot updates. */
const mounted = new Set<{ module: ModuleInfo; props: object }>();

export function createRuntime({ useState, useRef, useMemo, useEffect }: Hooks): Runtime {
  if (typeof document !== 'undefined') moveLeadingScripts();

  /** Keeps the last payload until the next has come, so that nothing unmounts and no state is lost. */
  function useBrowserPayload(module: ModuleInfo, props: object, input: string): string | undefined {
    const [, rerender] = useState({});
    const last = useRef<Answer | undefined>(undefined);
    const key = keyOf(module, input);
    if (last.current?.module !== module) {
      const payload = peekPrimed(key);
      last.current = payload === undefined ? undefined : { module, input, payload, isPrimed: true };
    }

    useEffect(() => {
      const answer = last.current;
      if (answer?.input === input) {
        if (answer.isPrimed) releasePrimed(key);
        answer.isPrimed = false;
        return;
      }
      let isWanted = true;
      const settle = (outcome: Pick<Answer, 'payload' | 'failure'>): void => {
        if (!isWanted) return;
        last.current = { module, input, ...outcome };
        rerender({});
      };
      fetchPayload(module, input).then(
        (payload) => settle({ payload }),
        (error: unknown) => {
          const target = redirectTarget(error);
          if (target === undefined) settle({ failure: { error } });
          else if (!isWebAddress(target)) {
            settle({
              failure: { error: new DSXError('DSX_FETCH', runtimeErrors.badRedirect(target)) },
            });
          } else if (isWanted) {
            // As after an HTTP redirect, Back does not lead to the page that redirected.
            location.replace(target);
          }
        },
      );
      return () => {
        isWanted = false;
      };
    }, [module, input]);

    useEffect(() => {
      const instance = { module, props };
      mounted.add(instance);
      return () => void mounted.delete(instance);
    });

    if (last.current?.failure && last.current.input === input) throw last.current.failure.error;
    return last.current?.payload;
  }

  return {
    usePayload(module, props) {
      const input = inputOf(module, props);
      const session = shared().sessions?.getStore();
      if (session) return session.read(module, input);
      return typeof document === 'undefined'
        ? suspend(module, props, input)
        : useBrowserPayload(module, props, input);
    },
    useValues(payload, templates, captured) {
      const JSX = ([key, holes]: [string, unknown[]]): unknown => templates[key]!(...holes);
      const revive = (): unknown[] =>
        (JSON.parse(payload) as number[]).map((part) => unflatten(part, { JSX }) as unknown);
      return useMemo(revive, [payload, captured]);
    },
  };
}

interface Suspension {
  promise: Promise<void>;
  read?: () => string;
}

/** By the props object, which a renderer keeps when it retries, and which no other render has. */
const suspended = new WeakMap<object, Suspension>();

/** Refuses the renderers that cannot be served. Nothing tells them apart but the stack. */
function checkRenderer(): void {
  const engine = Error as { stackTraceLimit?: number };
  const { stackTraceLimit } = engine;
  engine.stackTraceLimit = Infinity;
  const { stack = '' } = new Error();
  engine.stackTraceLimit = stackTraceLimit;
  // React's synchronous renderers say only that something suspended.
  if (stack.includes('renderToStringImpl')) {
    throw new DSXError('DSX_RENDER', runtimeErrors.cannotWait());
  }
  // React 19's build for browsers resumes through a MessageChannel, which drops the async context.
  if (shared().hasStreamed && stack.includes('react-dom-server.browser')) {
    throw new DSXError('DSX_RENDER', runtimeErrors.lostRequest());
  }
}

/** Serves an async server renderer that is used without `renderWithValues`. */
function suspend(module: ModuleInfo, props: object, input: string): string {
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
          throw error;
        };
      },
    ),
  };
  suspended.set(props, state);
  throw state.promise;
}

/** Gets the values of a hot-updated module before it renders, as the old ones may not fit it. */
export async function refresh(module: ModuleInfo): Promise<void> {
  const instances = [...mounted].filter((each) => fileOf(each.module.id) === fileOf(module.id));
  await Promise.allSettled(
    instances.map(async ({ props }) => {
      const input = inputOf(module, props);
      const uses = instances.filter((each) => inputOf(module, each.props) === input).length;
      prime(keyOf(module, input), await fetchPayload(module, input), uses);
    }),
  );
}
