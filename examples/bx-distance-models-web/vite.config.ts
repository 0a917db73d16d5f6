import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { findPackages, writeNotices } from './notices.ts';

export default defineConfig({
  base: './',
  plugins: [react(), findPackages(), writeNotices()],
  worker: { format: 'es', plugins: () => [findPackages()] },
});
