import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { createAuth } from './auth.ts';
import { editor } from './database.ts';
import type { Database } from './database.ts';
import { routes } from './routes.ts';

const statuses: Record<string, number> = { P2025: 404, INVALID_ARGUMENT: 400 };

const failure = (status: number, error: string) => Response.json({ error }, { status });

/** Serves the blog as JSON, on the loopback address. */
export async function serve(prisma: Database, port: number, sendLink: (url: string) => void) {
  const auth = createAuth(prisma, sendLink);
  const server = createServer();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  async function respond(request: Request): Promise<Response> {
    const url = new URL(request.url);
    if (url.pathname.startsWith('/auth/')) return auth.handle(request);
    const email = await auth.emailOf(request);
    if (!email) return failure(401, 'Sign in at /auth/signin');
    const name = `${request.method} ${url.pathname.replace(/\d+/, ':id')}`;
    const route = routes(prisma, email, url)[name];
    if (!route) return failure(404, `There is no route ${name}`);
    return editor.run(email, async () => Response.json(await route()));
  }

  server.on('request', async (incoming, outgoing) => {
    let response: Response;
    try {
      const headers = incoming.headers as Record<string, string>;
      const body = (await text(incoming)) || undefined;
      response = await respond(
        new Request(origin + incoming.url, { method: incoming.method, headers, body }),
      );
    } catch (error) {
      const { code = 'INTERNAL' } = error as { code?: string };
      if (!statuses[code]) console.error(error);
      response = failure(statuses[code] ?? 500, code);
    }
    outgoing.writeHead(response.status, [...response.headers].flat()).end(await response.text());
  });
  return { server, origin };
}
