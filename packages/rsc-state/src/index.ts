export { RscStateError } from './errors.ts';
export type { RscStateErrorCode } from './errors.ts';
export { withStores } from './scope.ts';
export { createServerStore } from './store.ts';
export type {
  BatchApi,
  ErrorContext,
  Middleware,
  ServerStore,
  StorageAdapter,
  StoreConfig,
} from './types.ts';
