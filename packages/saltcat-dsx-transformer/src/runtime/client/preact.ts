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
  // Preact does not say whether it hydrates. Embedded values count until a write or a navigation.
  useIsHydrating: () => freshness.changedAt === 0 && !freshness.hasNavigated,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  isReact: false,
});
