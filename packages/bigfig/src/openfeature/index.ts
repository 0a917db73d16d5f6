export { BigfigProvider } from './provider.ts';
export type { ProviderOptions } from './provider.ts';
