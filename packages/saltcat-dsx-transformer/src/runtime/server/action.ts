import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { assertFunction } from '../../options.ts';
import type { Action, ActionIssue, ActionResult } from '../shared/action-types.ts';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Validated<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/** A validator that follows Standard Schema, as those of Zod, Valibot and ArkType do. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Validated<Output> | Promise<Validated<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** The value of an action on the server. */
export interface ActionDefinition {
  schema: StandardSchema<unknown, unknown>;
  run: (input: never) => unknown;
}

/**
 * Declares a function that client code can call to write data. It must be a named `const` at the
 * top level of a server block. A call runs the file's server code again, validates the input with
 * `schema`, and then calls `run`.
 *
 * In the browser, a call resolves to `{ value }`, or to `{ issues }` if the input is invalid. It
 * rejects with `DSX_FETCH` if the request fails, or if server code throws anything but a redirect.
 *
 * @example
 * ```dsx
 * import { action } from 'saltcat-dsx-transformer/server';
 * import { z } from 'zod';
 *
 * <#server>
 *   if (!user) throw new Response('Log in first', { status: 401 });
 *   const add = action(z.object({ title: z.string().min(1) }), ({ title }) => db.add(user, title));
 * </#server>
 *
 * <form action={add}><input name="title" /></form>
 * ```
 */
export function action<Input, Output, Value>(
  schema: StandardSchema<Input, Output>,
  run: (input: Output) => Value,
): Action<Input, Awaited<Value>> {
  if (typeof schema?.['~standard']?.validate !== 'function') {
    throw new DSXError('DSX_OPTIONS', runtimeErrors.notSchema(schema));
  }
  assertFunction(run, 'The second argument of action');
  // The declared type describes the function that client code gets, and not this object.
  return { schema, run } satisfies ActionDefinition as unknown as Action<Input, Awaited<Value>>;
}

export async function perform(
  { schema, run }: ActionDefinition,
  input: unknown,
): Promise<ActionResult<unknown>> {
  const validated = await schema['~standard'].validate(input);
  if (validated.issues) return { issues: Array.from(validated.issues, toIssue) };
  return { value: await run(validated.value as never) };
}

/**
 * Copies only the message and path. A library's own issues may contain functions, or parts of the
 * schema.
 */
function toIssue({ message, path = [] }: SchemaIssue): ActionIssue {
  const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step));
  return { message, path: keys.map((key) => (typeof key === 'number' ? key : String(key))) };
}
