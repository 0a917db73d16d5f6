import type { Model } from '../schema/graph.ts';

/** What a rewrite needs from the client. */
export interface Context {
  /** Whether the client's own `omit` option leaves this field out of results. */
  omits(model: Model, field: string): boolean;
  /** Logs a warning, unless it has been logged before. */
  warn(message: string): void;
}
