// WAIT counts the replicas that have the writes of its own connection. If a client resent it alone
// on a new connection, it would confirm nothing and still succeed. So the script and WAIT go in one
// pipeline, which a client either resends whole or rejects. The system tests check this by cutting
// the connection during WAIT, with ioredis 5.11.1 and 6.2.0, and redis 4.7.1, 5.12.5 and 6.4.0.
import { causes, errors } from '../../messages.ts';
import { hasMethods } from '../../options.ts';
import { isIoredis, isUpstash } from './clients.ts';
import type { Commands, RedisClient } from './clients.ts';

/** WAIT blocks every other command on its connection, so keep it short. */
const MAX_WAIT_MS = 1000;

interface Pipeline {
  eval(...args: unknown[]): Pipeline;
  call(...args: string[]): Pipeline;
  addCommand(...args: unknown[]): Pipeline;
  exec(): Promise<[Error | null, unknown][]>;
  execAsPipeline(): Promise<unknown[]>;
}

interface PipelineClient {
  isCluster?: boolean;
  options?: { legacyMode?: boolean };
  pipeline(): Pipeline;
  multi(): Pipeline;
}

type Send = (...args: Parameters<Commands['eval']>) => Promise<unknown[]>;

function checkClient(client: PipelineClient): void {
  if (isUpstash(client)) throw errors.cannotConfirm('an HTTP client');
  if (client.isCluster || 'getSlotMaster' in client) throw errors.cannotConfirm('a Cluster client');
  if (client.options?.legacyMode) throw errors.cannotConfirm('a client in legacyMode');
  if (!hasMethods(client, 'multi')) throw errors.cannotConfirm('a client with no pipelines');
}

function senderOf(client: PipelineClient, wait: string[]): Send {
  if (isIoredis(client)) {
    return async (script, keys, args) => {
      const pipeline = client.pipeline().eval(script, keys.length, ...keys, ...args);
      return (await pipeline.call(...wait).exec()).map(([error, reply]) => {
        if (error) throw error;
        return reply;
      });
    };
  }
  // On a Sentinel client of node-redis 6.4.0, `addCommand` takes an extra first argument, which
  // says whether the command only reads.
  const command = 'getSentinelNode' in client ? [false, wait] : [wait];
  return (script, keys, args) => {
    const pipeline = client.multi().eval(script, { keys, arguments: args });
    return pipeline.addCommand(...command).execAsPipeline();
  };
}

/**
 * Returns an `eval` that rejects if the script stored a write and too few replicas confirmed it.
 */
export function confirmedEval(
  given: RedisClient,
  replicas: number,
  timeout: number,
): Commands['eval'] {
  const client = given as unknown as PipelineClient;
  checkClient(client);
  const waitMs = Math.min(MAX_WAIT_MS, Math.ceil(timeout / 2));
  const send = senderOf(client, ['WAIT', `${replicas}`, `${waitMs}`]);
  return async (script, keys, args) => {
    const [result, count] = (await send(script, keys, args)).map(Number);
    if (result === 1 && !(count! >= replicas)) {
      throw causes.tooFewReplicas(count!, replicas, waitMs);
    }
    return result;
  };
}
