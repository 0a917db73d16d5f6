import { unflatten } from 'devalue';
import { keyOf, shared } from '../shared/registry.ts';
import type { ModuleInfo } from '../shared/registry.ts';
import { createAction } from './actions.ts';
import { suspendOnServer } from './async-render.ts';
import { clientOptions } from './configure.ts';
import { moveLeadingScripts, peekEmbedded, releaseEmbedded } from './embedded.ts';
import { peekHot, releaseHot, rendered } from './hot.ts';
import { Subscription, freshness, watchNavigation } from './mounted.ts';
import type { Showable } from './mounted.ts';
import { claimSuspended, suspendFor } from './suspended.ts';
import { inputOf } from './transport.ts';

type Effect = (effect: () => void | (() => void), inputs?: unknown[]) => void;

/** The hooks that React and Preact each provide. */
export interface Framework {
  useState<T>(initial: T): [T, (value: T) => void];
  useRef<T>(initial: T): { current: T };
  useMemo<T>(create: () => T, inputs: unknown[]): T;
  useEffect: Effect;
  useLayoutEffect: Effect;
  useDeferredValue<T>(value: T): T;
  useIsHydrating(): boolean;
  isReact: boolean;
}

type Templates = Record<number | string, (...holes: unknown[]) => unknown>;

/** The hooks that compiled output calls. Do not call them yourself. */
export interface Runtime {
  /**
   * Returns a payload and the props that it was made for, or undefined until the first payload
   * arrives.
   */
  useServed(module: ModuleInfo, props: object): { payload: string; props: object } | undefined;
  /** Returns only the payload. Output that version 0.1.0 or earlier compiled calls this. */
  usePayload(module: ModuleInfo, props: object): string | undefined;
  /** Converts a payload to the values and JSX elements that the component renders. */
  useValues(payload: string, templates: Templates, captured: unknown): unknown[];
}

type Served = ReturnType<Runtime['useServed']>;

/** An answer from the server, with the module and input that it is for. */
interface Entry {
  module: ModuleInfo;
  input: string;
  answer: Showable;
  /** Called when a component first shows it. */
  claim?: () => void;
}

/** The values and props that a component is showing. */
interface View {
  entry: Entry;
  props: object;
  /** The last entry that had been delivered to the component when this view rendered. */
  delivered: Entry | undefined;
}

function embeddedEntry(module: ModuleInfo, input: string): Entry | undefined {
  const key = keyOf(module, input);
  const payload = peekEmbedded(key);
  if (payload === undefined) return undefined;
  return { module, input, answer: { payload, sentAt: 0 }, claim: () => releaseEmbedded(key) };
}

function hotEntry(module: ModuleInfo, input: string): Entry | undefined {
  const answer = peekHot(module, input);
  return answer && { module, input, answer, claim: () => releaseHot(module, input) };
}

function suspendedEntry(module: ModuleInfo, input: string): Entry {
  const query = { module, input };
  return { ...query, answer: suspendFor(query), claim: () => claimSuspended(query) };
}

export function createRuntime(framework: Framework): Runtime {
  const { useState, useRef, useMemo, useEffect, useLayoutEffect } = framework;
  if (typeof document !== 'undefined') {
    moveLeadingScripts();
    watchNavigation();
  }

  function useInBrowser(module: ModuleInfo, props: object, input: string): Served {
    const suspends = framework.isReact && clientOptions.suspense;
    const [latest, deliver] = useState<Entry | undefined>(undefined);
    // New values may mount components that suspend. Deferring the values keeps the current page on
    // screen, instead of a fallback.
    const deferred = framework.useDeferredValue(suspends ? latest : undefined);
    const delivered = suspends ? deferred : latest;
    const [, rerender] = useState({});
    const isHydrating = framework.useIsHydrating();
    const committed = useRef<View | undefined>(undefined);
    const subscription = useRef<Subscription | undefined>(undefined);

    const last = committed.current;
    const fits = (entry?: Entry): boolean => entry?.module === module && entry.input === input;
    let entry = [delivered === last?.delivered ? undefined : delivered, last?.entry].find(fits);
    if (!last && isHydrating) entry ??= embeddedEntry(module, input);
    // Preact's hot update empties refs, so there may be no `last` then.
    if (last?.entry.module !== module) entry ??= hotEntry(module, input);
    const waited = suspends && !entry ? suspendedEntry(module, input) : undefined;
    entry ??= waited;
    // Until the values for the new props arrive, keep rendering the old props with the old values.
    const held = last?.entry.module === module ? { ...last, delivered } : undefined;
    const view = entry ? { entry, props, delivered } : held;

    useLayoutEffect(() => {
      // The data changed while React delayed this commit. Suspend again, before the browser paints.
      if (waited && waited.answer.sentAt < freshness.changedAt) return rerender({});
      if (entry !== committed.current?.entry) entry?.claim?.();
      committed.current = view;
      if (entry) subscription.current?.markShown(entry.answer);
    });

    useEffect(() => {
      const shown = committed.current?.entry;
      const current = new Subscription(
        { module, input },
        fits(shown) ? shown!.answer : undefined,
        (answer) => deliver({ module, input, answer }),
      );
      subscription.current = current;
      return () => current.close();
    }, [module, input]);

    useEffect(() => {
      const instance = { module, props };
      rendered.add(instance);
      return () => void rendered.delete(instance);
    });

    if (!view) return undefined;
    const { answer } = view.entry;
    if ('error' in answer) throw answer.error;
    return { payload: answer.payload, props: view.props };
  }

  function useServed(module: ModuleInfo, props: object): Served {
    const input = inputOf(module, props);
    const session = shared().sessions?.getStore();
    if (!session && typeof document !== 'undefined') return useInBrowser(module, props, input);
    const payload = session
      ? session.read(module, input)
      : suspendOnServer(module, props, input, framework.isReact);
    return payload === undefined ? undefined : { payload, props };
  }

  return {
    useServed,
    usePayload: (module, props) => useServed(module, props)?.payload,
    useValues(payload, templates, captured) {
      const revivers = {
        JSX: ([key, holes]: [string, unknown[]]): unknown => templates[key]!(...holes),
        Action: createAction,
      };
      const revive = (): unknown[] =>
        (JSON.parse(payload) as number[]).map((part) => unflatten(part, revivers) as unknown);
      return useMemo(revive, [payload, captured]);
    },
  };
}
