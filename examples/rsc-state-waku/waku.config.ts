import { defineConfig } from 'waku/config';

// Only because rsc-state is linked from this workspace, where it has a React of its own.
export default defineConfig({ vite: { resolve: { dedupe: ['react'] } } });
