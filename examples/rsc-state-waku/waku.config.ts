import { defineConfig } from 'waku/config';

// Your app does not need this. Here rsc-state is linked from the workspace, where it would load a
// second copy of React.
export default defineConfig({ vite: { resolve: { dedupe: ['react'] } } });
