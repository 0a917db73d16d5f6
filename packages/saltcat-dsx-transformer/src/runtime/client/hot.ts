import { fileOf } from '../shared/registry.ts';
import type { ModuleInfo } from '../shared/registry.ts';
import { ask } from './batch.ts';
import type { Showable } from './mounted.ts';
import { inputOf } from './transport.ts';

/** The module and props of each mounted component's last render. */
export const rendered: Set<{ module: ModuleInfo; props: object }> = new Set();

/**
 * The values fetched for each hot-updated module, keyed by input. `uses` counts the components that
 * have not shown them yet.
 */
const prepared = new WeakMap<ModuleInfo, Map<string, { answer: Showable; uses: number }>>();

export function peekHot(module: ModuleInfo, input: string): Showable | undefined {
  return prepared.get(module)?.get(input)?.answer;
}

export function releaseHot(module: ModuleInfo, input: string): void {
  const entry = prepared.get(module)?.get(input);
  if (entry && --entry.uses <= 0) prepared.get(module)!.delete(input);
}

/**
 * Fetches a hot-updated module's values before it renders, because the old values may not fit the
 * new code. Only compiled output calls this. To fetch again after a write, use `refresh` from
 * `saltcat-dsx-transformer/client`.
 */
export async function refresh(module: ModuleInfo): Promise<void> {
  const answers = new Map<string, { answer: Showable; uses: number }>();
  prepared.set(module, answers);
  const instances = [...rendered].filter((each) => fileOf(each.module.id) === fileOf(module.id));
  await Promise.allSettled(
    instances.map(async ({ props }) => {
      const input = inputOf(module, props);
      const answer = await ask({ module, input });
      const uses = (answers.get(input)?.uses ?? 0) + 1;
      if ('payload' in answer) answers.set(input, { answer, uses });
    }),
  );
}
