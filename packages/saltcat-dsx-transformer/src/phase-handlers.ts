import { DSXError } from './errors.ts';
import { problems } from './messages.ts';
import type { Phase } from './syntax/ast.ts';

export interface HandlerContext {
  phase: Phase;
  /** `<#compile>…</#compile>` is a block, and `#compile …` an expression. */
  kind: 'block' | 'expression';
  filename: string;
  /** Of the marker, from 1. */
  line: number;
  column: number;
}

export type PhaseHandler = (code: string, context: HandlerContext) => string | Promise<string>;

export interface Registration {
  phase: Phase;
  handler: PhaseHandler;
}

const KEY = Symbol.for('saltcat-dsx-transformer.handlers');

/** This thread's handlers. They are global, as a config may import another copy of this package. */
export function registeredHandlers(): Registration[] {
  const holder = globalThis as { [KEY]?: Registration[] };
  holder[KEY] ??= [];
  return holder[KEY];
}

/** Has `handler` rewrite the source of each marker of a phase. Returns a function that removes it. */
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
