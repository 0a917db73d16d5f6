import { renderToReadableStream } from 'react-dom/server';
import { StaticRouter } from 'react-router';
import { createApp } from 'saltcat-dsx-transformer/server';
import { App } from './App.tsx';
import { findUser } from './session.server.ts';

export default createApp({
  context: (request) => ({ user: findUser(request) }),
  stream: (request) =>
    renderToReadableStream(
      <StaticRouter location={new URL(request.url)}>
        <App />
      </StaticRouter>,
    ),
});
