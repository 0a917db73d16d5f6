import react from '@vitejs/plugin-react';
import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [dsxPlugin({ handler: { context: () => ({ now: new Date() }) } }), react()],
  build: { sourcemap: true },
  environments: {
    client: { build: { outDir: 'dist/vite/client' } },
    ssr: { build: { outDir: 'dist/vite/server', ssr: 'src/entry-server.tsx' } },
  },
  builder: {},
});
