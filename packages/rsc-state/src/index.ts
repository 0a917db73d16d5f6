export { createServerStore } from './hosts/react.ts';
export * from './public.ts';
