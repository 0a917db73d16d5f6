import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { createRuntime } from './hooks.ts';
import type { Runtime } from './hooks.ts';
import { freshness } from './mounted.ts';

export { configureClient } from './configure.ts';
export type { ClientOptions } from './configure.ts';
export { refresh } from './hot.ts';
export type { ModuleInfo } from '../shared/registry.ts';

/** Hooks for compiled output. Do not call them yourself. */
export const { useServed, usePayload, useValues }: Runtime = createRuntime({
  useDeferredValue: (value) => value,
  useEffect,
  // Preact 10 and 11 have no public way to tell whether they are hydrating. Until they do, embedded
  // values are used up to the first write or navigation.
  useIsHydrating: () => freshness.changedAt === 0 && !freshness.hasNavigated,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  isReact: false,
});
