import {
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { createRuntime } from './hooks.ts';
import type { Runtime } from './hooks.ts';

export { configureClient } from './configure.ts';
export type { ClientOptions } from './configure.ts';
export { refresh } from './hot.ts';
export type { ModuleInfo } from '../shared/registry.ts';

const subscribe = () => (): void => {};

/**
 * React 18 and 19 have no API for this, but they call `getServerSnapshot` only while they hydrate.
 * Both snapshots are equal, so nothing renders twice.
 */
function useIsHydrating(): boolean {
  let isHydrating = false;
  const getServerSnapshot = (): null => {
    isHydrating = true;
    return null;
  };
  useSyncExternalStore(subscribe, () => null, getServerSnapshot);
  return isHydrating;
}

/** Hooks for compiled output. Do not call them yourself. */
export const { useServed, usePayload, useValues }: Runtime = createRuntime({
  useDeferredValue,
  useEffect,
  useIsHydrating,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  isReact: true,
});
