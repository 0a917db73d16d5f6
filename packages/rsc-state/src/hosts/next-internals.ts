// Every use of Next's private APIs is in this file. They were checked in Next 14.2.35, 15.5.29 and
// 16.5.2, and the system tests build apps on those releases.
//
// The input that needs them is `unstable_cache(async () => user.read())`, or the same under "use
// cache". Next would cache one user's state for everyone, so the read must throw. The only public
// way to detect a cache is to call `headers()`, which makes the page dynamic, and the main entry
// cannot import Next anyway. So this file finds Next's own AsyncLocalStorage at run time. The
// search can go once Next has a public way to ask whether code is inside a cache or a prerender.
import type { HostContext } from '../core/base/host.ts';
import { hasMethods } from '../options.ts';

/** What Next is running now. Next 15 and 16 set `type`, and Next 14 sets the two flags. */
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

// Next replaces this expression with its value in each bundle.
const runtime = typeof process === 'undefined' ? undefined : process.env.NEXT_RUNTIME;

/**
 * Detects Next. `NEXT_RUNTIME` is not enough for a Pages Router API route under
 * `output: 'standalone'`. That router does not bundle this package, and only the `next` command
 * sets the variable. But Next 14 to 16 set the `__incrementalCache` global before they handle a
 * request, and `unstable_cache` needs that global.
 */
const isInNext = (): boolean => '__incrementalCache' in globalThis || Boolean(runtime);

/** Next 16.5.2 keeps the storage under a global symbol that ends with its version. */
function storagesInGlobals(): unknown[] {
  return Object.getOwnPropertySymbols(globalThis)
    .filter((symbol) => symbol.description?.startsWith(STORAGE_SYMBOL))
    .map((symbol) => Reflect.get(globalThis, symbol) as unknown);
}

/**
 * Next 14.2.35 and 15.5.29 have no such symbol. They keep the storage in a module that they never
 * bundle on Node, so it is in Node's module cache. This can go once every supported release of Next
 * has the symbol.
 */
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
  // This runs on every read, and a search takes microseconds. Next creates its storage from the
  // `AsyncLocalStorage` global, so skip the search if there is neither that global nor Next.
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

/** Returns an object that identifies the static render that is running, if there is one. */
export function nextPrerender(): object | undefined {
  const unit = currentWorkUnit();
  return unit?.isStaticGeneration || unit?.type?.startsWith('prerender') ? unit : undefined;
}

/**
 * True if `headers()` threw this error because it was called in a cached function. Next has no
 * public error class for that, so this matches the message.
 */
export const isHeadersInCacheError = (error: unknown): boolean =>
  /unstable_cache|use cache/.test(String(error));

/**
 * True if `cookies()` or `headers()` threw this error because a page called it in `after()`. The
 * input is `after(() => cart.reset())`, with an `id` that reads cookies. The message has
 * `inside "after(` in Next 15.5.29, and a backtick in place of the quote in 16.5.2.
 */
export const isRequestApiInAfterError = (error: unknown): boolean =>
  /inside ["`](unstable_)?after\(/.test(String(error));

/**
 * True for the errors that Next throws to control a render, as with `redirect()` or `notFound()`
 * inside `derive`. Next marks them with a `digest`. Its public `unstable_rethrow` could replace
 * this only if the main entry could import Next.
 */
export const isNextControlFlow = (error: unknown): boolean =>
  CONTROL_FLOW.test(String((error as { digest?: unknown } | null | undefined)?.digest));
