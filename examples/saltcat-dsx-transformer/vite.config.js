import react from '@vitejs/plugin-react';
import { dsxPlugin } from 'saltcat-dsx-transformer/vite';

export default {
  plugins: [dsxPlugin({ server: './src/server.tsx' }), react()],
  server: { fs: { deny: ['**/.{data,git}/**', '.env*', '*.{crt,pem}'] } },
};
