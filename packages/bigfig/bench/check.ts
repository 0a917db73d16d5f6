import { Config } from 'bigfig';
import { check } from 'bigfig/check';
import { z } from 'zod';
import { printTable, race } from '../../../scripts/bench/measure.ts';
import { generate } from './generate.ts';

/** Returns a schema that checks the type of every leaf. */
function schemaOf(value: unknown): z.ZodType {
  if (Array.isArray(value)) return z.array(z.number());
  if (typeof value !== 'object') {
    return { number: z.number(), string: z.string() }[typeof value as string] ?? z.boolean();
  }
  return z.object(
    Object.fromEntries(Object.entries(value!).map(([key, child]) => [key, schemaOf(child)])),
  );
}

export async function benchCheck(): Promise<void> {
  const { source, contexts } = generate(2000, 2000, 6, 8);
  const fig = new Config(source);
  const schema = schemaOf(fig.read());
  const ms = await race(
    {
      '20,000 fresh reads': () => {
        for (let read = 0; read < 20_000; read++) fig.read(contexts[read % contexts.length]);
      },
      'check, with a schema that accepts anything': () => check(fig, { schema: z.unknown() }),
      'check, with a Zod schema of every leaf': () => check(fig, { schema }),
    },
    { rounds: 3, warmup: 1 },
  );
  printTable(
    'bigfig: check by subtree on 2000 sections',
    Object.entries(ms).map(([job, time]) => ({ job, seconds: (time / 1000).toFixed(1) })),
  );
}
