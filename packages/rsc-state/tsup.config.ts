import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.ts';

export default defineConfig({
  ...base,
  entry: {
    index: 'src/index.ts',
    'not-for-client-components': 'src/not-for-client-components.ts',
    file: 'src/adapters/file.ts',
    postgres: 'src/adapters/postgres.ts',
    redis: 'src/adapters/redis.ts',
    unstorage: 'src/adapters/unstorage.ts',
  },
});
