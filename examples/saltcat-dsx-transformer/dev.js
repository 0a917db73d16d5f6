import { readFileSync } from 'node:fs';
import { toNodeListener } from 'saltcat-dsx-transformer/server';
import { createServer } from 'vite';
import './seed.js';

const server = await createServer({
  root: import.meta.dirname,
  appType: 'custom',
  server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) },
});

server.middlewares.use(
  toNodeListener(async (request) => {
    const html = readFileSync(new URL('index.html', import.meta.url), 'utf8');
    const { respond } = await server.ssrLoadModule('/src/entry-server.tsx');
    return respond(request, await server.transformIndexHtml('/', html));
  }),
);

await server.listen();
server.printUrls();
