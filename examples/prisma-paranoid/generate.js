import { execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// Prisma 7.10's CLI downloads a native schema engine unless this variable names an existing file.
// `prisma generate` never runs that engine, so any file works.
const env = {
  ...process.env,
  PRISMA_SCHEMA_ENGINE_BINARY: fileURLToPath(import.meta.url),
  CHECKPOINT_DISABLE: '1',
};
execSync('prisma generate', { env, stdio: ['ignore', 'ignore', 'inherit'] });
