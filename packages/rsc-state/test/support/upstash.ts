import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { Redis } from 'ioredis';
import { startRedis } from './redis-server.ts';

/** Upstash's REST API, in front of a real Redis. */
export async function startUpstash() {
  const server = await startRedis();
  const redis = new Redis(server.url).on('error', () => {});
  async function call([command, ...args], isBase64) {
    try {
      const result = await redis.call(command, ...args);
      const isEncoded = isBase64 && typeof result === 'string' && result !== 'OK';
      return { result: isEncoded ? Buffer.from(result).toString('base64') : result };
    } catch (error) {
      return { error: error.message };
    }
  }
  const api = createServer(async (request, response) => {
    const body = await json(request);
    const answer = (command) => call(command, request.headers['upstash-encoding'] === 'base64');
    const reply = request.url === '/pipeline' ? Promise.all(body.map(answer)) : answer(body);
    response.end(JSON.stringify(await reply));
  });
  await once(api.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${api.address().port}`,
    stop: () => (api.close(), redis.disconnect(), server.stop()),
  };
}
