import { useEffect, useMemo, useRef, useState } from 'react';
import { createRuntime } from './hooks.ts';
import type { Runtime } from './hooks.ts';

export { configureClient } from './payloads.ts';
export type { ClientOptions } from './payloads.ts';
export { refresh } from './hooks.ts';

export const { usePayload, useValues }: Runtime = createRuntime({
  useEffect,
  useMemo,
  useRef,
  useState,
});
export type { ModuleInfo } from '../shared/registry.ts';
