import { renderToString } from 'react-dom/server';
import { createHandler, renderWithValues } from 'saltcat-dsx-transformer/server';
import App from './App.dsx';

const context = () => ({ now: new Date() });
const serveValues = createHandler({ context });

export async function respond(request: Request, template: string): Promise<Response> {
  const { pathname } = new URL(request.url);
  if (pathname === '/_dsx') return serveValues(request);

  const render = () => renderToString(<App path={pathname} />);
  const { html, script } = await renderWithValues(request, render, { context });
  const page = template.replace('<!--app-->', () => `<div id="root">${html}</div>${script}`);
  return new Response(page, { headers: { 'content-type': 'text/html; charset=utf-8' } });
}
