import { readFileSync } from 'node:fs';
import { toNodeListener } from 'saltcat-dsx-transformer/server';
import { createServer } from 'vite';
import './seed.js';

// This must be a plugin. Vite restarts when .env changes, and keeps only the middleware that
// plugins add.
const pages = {
  name: 'pages',
  configureServer(server) {
    const listener = toNodeListener(async (request) => {
      const html = readFileSync(new URL('index.html', import.meta.url), 'utf8');
      const { respond } = await server.ssrLoadModule('/src/entry-server.tsx');
      return respond(request, await server.transformIndexHtml('/', html));
    });
    // Vite calls the returned function after it has added its own middleware.
    return () => void server.middlewares.use(listener);
  },
};

const server = await createServer({
  root: import.meta.dirname,
  appType: 'custom',
  plugins: [pages],
  server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) },
});
await server.listen();
server.printUrls();
