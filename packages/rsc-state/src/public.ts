// The exports that all entries have in common. Each entry adds its own `createServerStore`.
export { RscStateError } from './errors.ts';
export type { RscStateErrorCode } from './errors.ts';
export { withStores } from './hosts/react.ts';
export type {
  BatchApi,
  CreateServerStore,
  ErrorContext,
  Middleware,
  Seeds,
  ServerStore,
  StorageAdapter,
  StoreConfig,
  UserStoreConfig,
} from './types.ts';
