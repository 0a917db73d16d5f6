export { DSXError } from '../../errors.ts';
export { defineServerCode } from './server-code.ts';
export { createHandler } from './handler.ts';
export type { Handler, HandlerOptions } from './handler.ts';
export { toNodeListener } from './node-listener.ts';
export { renderWithValues } from './render.ts';
export type { RenderOptions, Rendered } from './render.ts';
export type { ModuleInfo } from '../shared/registry.ts';
