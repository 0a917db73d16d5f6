import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { createRuntime } from './hooks.ts';
import type { Runtime } from './hooks.ts';
import { freshness } from './mounted.ts';

export { configureClient } from './configure.ts';
export type { ClientOptions } from './configure.ts';
export { refresh } from './hot.ts';
export type { ModuleInfo } from '../shared/registry.ts';

export const { useServed, usePayload, useValues }: Runtime = createRuntime({
  useDeferredValue: (value) => value,
  useEffect,
  // Preact does not tell us whether it is hydrating. So embedded values are used until the first
  // write or navigation.
  useIsHydrating: () => freshness.changedAt === 0 && !freshness.hasNavigated,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  isReact: false,
});
