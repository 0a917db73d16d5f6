/** One reason why an action's input is not valid. */
export interface ActionIssue {
  /** The schema's message, which you can show to the user. */
  message: string;
  /** The keys that lead to the field. It is empty for the input as a whole. */
  path: (string | number)[];
}

/** What an action resolves to: its function's value, or the schema's issues. */
export type ActionResult<Value> =
  { value: Value; issues?: undefined } | { issues: ActionIssue[]; value?: undefined };

/**
 * An action, as client code sees it. A call resolves to `{ value }` or `{ issues }`. It rejects
 * with `DSX_FETCH` if it fails, and with `DSX_CROSSING` if its input is not data.
 */
export interface Action<Input, Value> {
  (input: Input | FormData): Promise<ActionResult<Value>>;
  /** For `<form action>`, whose type allows no result. */
  (form: FormData): Promise<void>;
  /** For `useActionState`. */
  (
    previous: ActionResult<Value> | null | undefined,
    input: Input | FormData,
  ): Promise<ActionResult<Value>>;
  /** Exists only in the type. It tells `dsx check` that this function may cross to the client. */
  readonly '~action'?: true;
}
