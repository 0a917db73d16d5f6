/** An app with a quick and a slow value, streamed as a whole document or into a root element. */
export const STREAMED_FILES = {
  'Value.dsx': `import { useEffect } from 'react';
<#server>const value = await ask(props.name)</#server>
export default function Value({ name }) {
  useEffect(() => void (document.body.dataset.hydrated = name), []);
  return <p>{value}</p>;
}`,
  'Late.js': "export { default } from './Value.dsx';",
  'App.jsx': `import { Suspense, lazy } from 'react';
import Value from './Value.dsx';
const Late = lazy(() => import('./Late.js'));
export const App = () => <main><Value name="quick" /><Suspense fallback="waiting"><Late name="slow" /></Suspense></main>;
export const Document = () => <html><head><link rel="icon" href="data:," /></head><body><App /></body></html>;`,
  'client.jsx': `import { createRoot, hydrateRoot } from 'react-dom/client';
import { App, Document } from './App.jsx';
const root = document.getElementById('root');
if (!root) hydrateRoot(document, <Document />);
else if (root.firstChild) hydrateRoot(root, <App />);
else createRoot(root).render(<App />);`,
  'server.jsx': `import { renderToReadableStream } from 'react-dom/server';
import { streamWithValues } from 'saltcat-dsx-transformer/server';
import { App, Document } from './App.jsx';
const HEAD = '<!doctype html><link rel="icon" href="data:,"><div id="root">';
export async function respond(request, context) {
  const page = (body) => new Response(body, { headers: { 'content-type': 'text/html' } });
  const { pathname } = new URL(request.url);
  if (pathname === '/login') return page('Log in');
  if (pathname === '/empty') return page(HEAD + '</div><script type="module" src="/client.jsx"></script>');
  const tree = pathname === '/document' ? <Document /> : <App />;
  const render = () => renderToReadableStream(tree, { bootstrapModules: ['/client.jsx'] });
  const body = await streamWithValues(request, render, { context });
  if (pathname === '/document') return page(body);
  return page(body.pipeThrough(new TransformStream({ start: (output) => output.enqueue(new TextEncoder().encode(HEAD)) })));
}`,
};
