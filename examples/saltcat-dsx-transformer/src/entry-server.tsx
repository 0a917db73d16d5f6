import { renderToString } from 'react-dom/server';
import { createHandler, renderWithValues } from 'saltcat-dsx-transformer/server';
import App from './App.dsx';
import { BASE } from './base.js';

const serveValues = createHandler();

export async function respond(request: Request, template: string): Promise<Response> {
  const { pathname } = new URL(request.url);
  if (pathname === `${BASE}_dsx`) return serveValues(request);

  const render = () => renderToString(<App path={pathname} />);
  const { html, script } = await renderWithValues(request, render);
  const page = template.replace('<!--app-->', () => `<div id="root">${html}</div>${script}`);
  return new Response(page, { headers: { 'content-type': 'text/html; charset=utf-8' } });
}
