import react from '@vitejs/plugin-react';
import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
import { defineConfig } from 'vite';
import { BASE } from './src/base.js';

export default defineConfig({
  base: BASE,
  plugins: [dsxPlugin(), react()],
  build: { sourcemap: true, assetsInlineLimit: 0 },
  environments: {
    client: { build: { outDir: 'dist/vite/client' } },
    ssr: { build: { outDir: 'dist/vite/server', ssr: 'src/entry-server.tsx' } },
  },
  builder: {},
});
