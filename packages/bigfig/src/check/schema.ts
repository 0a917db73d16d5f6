import type { Rule } from '../options.ts';
import { wait } from '../task.ts';
import type { Task } from '../task.ts';

interface SchemaResult {
  readonly issues?: readonly {
    readonly message: string;
    readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  }[];
}

/** A Standard Schema, such as one from Zod, Valibot or ArkType. bigfig uses only its `validate`. */
export interface Schema {
  /** The interface that every Standard Schema library implements. */
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
  };
}

export const isSchema = (value: unknown): value is Schema =>
  typeof (value as Schema | undefined)?.['~standard']?.validate === 'function';

export const aSchema: Rule = ['a Standard Schema, such as one from Zod or Valibot', isSchema];

export function* validate(
  schema: Schema,
  value: unknown,
): Task<{ path: string[]; message: string }[]> {
  const { issues = [] } = yield* wait(schema['~standard'].validate(value));
  return Array.from(issues, ({ path = [], message }) => ({
    path: Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)),
    message,
  }));
}
