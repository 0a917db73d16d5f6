import { execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// Prisma's CLI downloads a native schema engine unless it is given a file. `generate` never runs it.
const env = {
  ...process.env,
  PRISMA_SCHEMA_ENGINE_BINARY: fileURLToPath(import.meta.url),
  CHECKPOINT_DISABLE: '1',
};
execSync('prisma generate', { env, stdio: ['ignore', 'ignore', 'inherit'] });
