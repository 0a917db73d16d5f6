import react from '@vitejs/plugin-react';
import { dsxPlugin } from 'saltcat-dsx-transformer/vite';

// `fs.deny` replaces Vite's own list, so repeat that list.
const secrets = ['.env*', '*.{crt,pem,key,p12,pfx,cer,der}', '.npmrc', '.yarnrc.yml', '**/.git/**'];

export default {
  plugins: [dsxPlugin({ server: './src/server.tsx' }), react()],
  server: { fs: { deny: [...secrets, '**/.data/**'] } },
};
