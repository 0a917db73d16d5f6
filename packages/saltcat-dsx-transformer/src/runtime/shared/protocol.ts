// The protocol between the browser and the handler. A request for one component is `{ id, props }`,
// and the response is its payload. Any other request is `{ batch, action }`.

/** The most components that one request may ask for. */
export const MAX_BATCH = 200;

/**
 * Every response from the handler has this header. It tells the client that a handler answered, and
 * not something else at that path.
 */
export const HANDLER_HEADER = 'x-dsx';

/** The body of the 404 for an id that the server does not have. */
export const UNKNOWN_MODULE = 'Unknown module';

/** The body of the 413 for a request that is past the limit. */
export const TOO_LARGE = 'Request too large';

/**
 * One component's failure in a batch: the response that a separate request for it would have
 * received.
 */
export interface PackedResponse {
  status: number;
  headers: [string, string][];
  body: string;
}

export interface BatchReply {
  /** A payload or a failure for each component, in order. It is empty if none could be loaded after an action. */
  answers: (string | PackedResponse)[];
  /** The action's result, as devalue writes it. */
  result?: string;
}

/** An action as it appears in a payload. It is bound to the props that the payload was made for. */
export type ActionReference = [
  id: string,
  endpoint: string | undefined,
  input: string,
  name: string,
];
