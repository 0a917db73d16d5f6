import { unflatten } from 'devalue';
import { MAX_BATCH } from '../shared/protocol.ts';

/** devalue's tag for a sparse array, whose few bytes can claim billions of items. */
const SPARSE = -7;

export interface Query {
  id: string;
  props: object;
}

export interface ActionCall extends Query {
  name: string;
  input: unknown;
}

export type Call = {
  /** Whether the caller follows a redirect itself. */
  navigates: boolean;
} & ({ query: Query } | { batch: Query[]; action: ActionCall | undefined });

type Fields = Record<string, unknown>;

/** Returns undefined if the request exceeds a limit. Rejects if the request is malformed. */
export async function readCall(request: Request, limit: number): Promise<Call | undefined> {
  const body = await readBody(request, limit);
  if (body === undefined) return undefined;
  const fields = JSON.parse(body) as Fields;
  const navigates = fields.navigates === true;
  if (fields.batch === undefined) return { navigates, query: toQuery(fields) };
  const batch = fields.batch as Fields[];
  if (!Array.isArray(batch)) throw new TypeError();
  if (batch.length > MAX_BATCH) return undefined;
  const action = fields.action === undefined ? undefined : toAction(fields.action as Fields);
  return { navigates, batch: batch.map(toQuery), action };
}

async function readBody({ body, headers }: Request, limit: number): Promise<string | undefined> {
  if (Number(headers.get('content-length')) > limit) return undefined;
  const reader = body!.getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  for (let size = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    size += value.byteLength;
    if (size > limit) return void reader.cancel().catch(() => {});
    text += decoder.decode(value, { stream: true });
  }
}

function toQuery({ id, props: flat }: Fields): Query {
  const props = revive(flat) as object;
  if (typeof id !== 'string' || Object.getPrototypeOf(props) !== Object.prototype) {
    throw new TypeError();
  }
  return { id, props };
}

function toAction(fields: Fields): ActionCall {
  const { name, input } = fields;
  if (typeof name !== 'string') throw new TypeError();
  return { ...toQuery(fields), name, input: revive(input) };
}

function revive(flat: unknown): unknown {
  if (Array.isArray(flat) && flat.some((item) => Array.isArray(item) && item[0] === SPARSE)) {
    throw new TypeError();
  }
  return unflatten(flat as unknown[]);
}
