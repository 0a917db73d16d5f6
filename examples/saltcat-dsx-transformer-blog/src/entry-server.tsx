import { renderToReadableStream } from 'react-dom/server';
import { createHandler, streamWithValues } from 'saltcat-dsx-transformer/server';
import { BASE } from './base.js';
import { Router } from './Router.tsx';

/** The names that server code may use. A real site would look up a session here. */
function context(request: Request) {
  return { isMember: /(^|; )member=yes(;|$)/.test(request.headers.get('cookie') ?? '') };
}

const serveValues = createHandler({ context });

export async function respond(request: Request, template: string): Promise<Response> {
  const { pathname } = new URL(request.url);
  if (pathname === `${BASE}_dsx`) return serveValues(request);
  if (pathname === `${BASE}login` && request.method === 'POST') {
    const headers = {
      location: `${BASE}drafts`,
      'set-cookie': `member=yes; Path=${BASE}; HttpOnly`,
    };
    return new Response(null, { status: 303, headers });
  }

  // If server code throws a Response, this call rejects with it, and toNodeListener sends it.
  const render = () => renderToReadableStream(<Router initialPath={pathname} />);
  const app = await streamWithValues(request, render, { context });

  const [before, after] = template.split('<!--app-->');
  const encoder = new TextEncoder();
  const page = new TransformStream({
    start: (output) => output.enqueue(encoder.encode(`${before}<div id="root">`)),
    flush: (output) => output.enqueue(encoder.encode(`</div>${after}`)),
  });
  const headers = { 'content-type': 'text/html; charset=utf-8' };
  return new Response(app.pipeThrough(page), { headers });
}
