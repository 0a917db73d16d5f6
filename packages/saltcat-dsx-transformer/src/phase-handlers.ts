import { DSXError } from './errors.ts';
import { problems } from './messages.ts';
import type { Phase } from './syntax/ast.ts';

/** Describes the marker whose code a phase handler receives. */
export interface HandlerContext {
  /** The marker's phase. */
  phase: Phase;
  /** `<#compile>…</#compile>` is a block, and `#compile …` an expression. */
  kind: 'block' | 'expression';
  /** The name of the file that contains the marker. */
  filename: string;
  /** The marker's line, counted from 1. */
  line: number;
  /** The marker's column, counted from 1. */
  column: number;
}

/** Receives a marker's source code, and returns the code to use in its place. */
export type PhaseHandler = (code: string, context: HandlerContext) => string | Promise<string>;

export interface Registration {
  phase: Phase;
  handler: PhaseHandler;
}

const KEY = Symbol.for('saltcat-dsx-transformer.handlers');

/**
 * Returns this thread's handlers. They are kept in a global, because a config may import another
 * copy of this package.
 */
export function registeredHandlers(): Registration[] {
  const holder = globalThis as { [KEY]?: Registration[] };
  holder[KEY] ??= [];
  return holder[KEY];
}

/**
 * Registers `handler` to rewrite the source of each marker of a phase, before the file is analysed.
 * Returns a function that unregisters it. Throws `DSX_OPTIONS` if the phase is unknown or `handler`
 * is not a function.
 */
export function registerPhaseHandler(phase: Phase, handler: PhaseHandler): () => void {
  if (phase !== 'compile' && phase !== 'server') {
    throw new DSXError(...problems.unknownPhase(String(phase)));
  }
  if (typeof handler !== 'function') throw new DSXError(...problems.notHandler(typeof handler));
  const handlers = registeredHandlers();
  const registration = { phase, handler };
  handlers.push(registration);
  return () => {
    if (handlers.includes(registration)) handlers.splice(handlers.indexOf(registration), 1);
  };
}
