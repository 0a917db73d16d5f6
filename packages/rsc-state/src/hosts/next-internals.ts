// Every use of Next's private APIs is in this file. The system tests build it on Next 14, 15 and
// 16. Next has no public way to ask whether code runs in a cached function without making the page
// dynamic. The main entry cannot import Next either. So this file finds Next's AsyncLocalStorage at
// run time.
import type { HostContext } from '../core/base/host.ts';
import { hasMethods } from '../options.ts';

/** Next 15 and 16 have `type`. Next 14 has the flags. */
interface WorkUnit {
  type?: string;
  isUnstableCacheCallback?: boolean;
  isStaticGeneration?: boolean;
}

interface WorkUnitStorage {
  getStore(): WorkUnit | undefined;
}

type ModuleCache = Record<string, { exports?: Record<string, unknown> } | undefined>;

const STORAGE_SYMBOL = '@next/work-unit-async-storage@';
const STORAGE_MODULE = /[\\/](work-unit|static-generation)-async-storage\.external\.js$/;
const CONTROL_FLOW = /^(NEXT_|DYNAMIC_SERVER|BAILOUT_|HANGING_PROMISE)/;

// Next writes this variable's value into each bundle.
const runtime = typeof process === 'undefined' ? undefined : process.env.NEXT_RUNTIME;

/**
 * Detects Next. The variable is not enough: the Pages Router does not bundle this package, and a
 * standalone or custom server does not set it. But Next sets the `__incrementalCache` global before
 * it handles a request, and `unstable_cache` needs that global.
 */
const isInNext = (): boolean => '__incrementalCache' in globalThis || Boolean(runtime);

/** Recent releases of Next 16 keep the storage under a global symbol. */
function storagesInGlobals(): unknown[] {
  return Object.getOwnPropertySymbols(globalThis)
    .filter((symbol) => symbol.description?.startsWith(STORAGE_SYMBOL))
    .map((symbol) => Reflect.get(globalThis, symbol) as unknown);
}

/** Earlier releases keep the storage in a module that they never bundle on Node. */
function storagesInModules(): unknown[] {
  if (runtime === 'edge') return [];
  // Reach `process` indirectly. Next's edge build fails on an import of `node:module`, and warns if
  // it sees these properties on `process`.
  const node = Reflect.get(globalThis, 'process') as NodeJS.Process;
  const Module = node.getBuiltinModule?.('node:module') ?? node.mainModule?.constructor;
  const cache = (Module as { _cache?: ModuleCache } | undefined)?._cache ?? {};
  return Object.keys(cache)
    .filter((path) => STORAGE_MODULE.test(path))
    .map((path) => cache[path]?.exports)
    .map((exports) => exports?.workUnitAsyncStorage ?? exports?.staticGenerationAsyncStorage);
}

let storages: WorkUnitStorage[] = [];

/** An empty result is never remembered, because Next may load its storage after this module. */
function findStorages(): WorkUnitStorage[] {
  // A search takes microseconds, so skip it outside Next if this global is missing. Next needs the
  // global to create its storage.
  if (storages.length === 0 && ('AsyncLocalStorage' in globalThis || isInNext())) {
    const candidates = [...storagesInGlobals(), ...(isInNext() ? storagesInModules() : [])];
    storages = candidates.filter((storage): storage is WorkUnitStorage =>
      hasMethods(storage, 'getStore'),
    );
  }
  return storages;
}

function currentWorkUnit(): WorkUnit | undefined {
  for (const storage of findStorages()) {
    const unit = storage.getStore();
    if (unit) return unit;
  }
  return undefined;
}

export function nextContext(): HostContext {
  if (findStorages().length === 0) return isInNext() ? 'unknown' : 'none';
  const unit = currentWorkUnit();
  if (!unit) return 'request';
  if (unit.type === undefined && !('isStaticGeneration' in unit)) return 'unknown';
  // Any kind of cache counts as shared unless it is known to be private.
  const isCache = unit.isUnstableCacheCallback || unit.type?.includes('cache');
  return isCache && unit.type !== 'private-cache' ? 'shared-cache' : 'request';
}

export function nextPrerender(): object | undefined {
  const unit = currentWorkUnit();
  return unit?.isStaticGeneration || unit?.type?.startsWith('prerender') ? unit : undefined;
}

/** Whether `headers()` threw this because it was called in a cached function. */
export const isCacheRefusal = (error: unknown): boolean =>
  /unstable_cache|use cache/.test(String(error));

/** Whether `cookies()` or `headers()` threw this because a page called it in `after()`. */
export const isAfterRefusal = (error: unknown): boolean =>
  /inside ["`](unstable_)?after\(/.test(String(error));

export const isNextControlFlow = (error: unknown): boolean =>
  CONTROL_FLOW.test(String((error as { digest?: unknown } | null | undefined)?.digest));
