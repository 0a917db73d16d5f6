import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.ts';

export default defineConfig({
  ...base,
  entry: {
    index: 'src/index.ts',
    edge: 'src/edge.ts',
    next: 'src/next.ts',
    'not-for-client-components': 'src/not-for-client-components.ts',
    file: 'src/adapters/file/index.ts',
    postgres: 'src/adapters/postgres/index.ts',
    redis: 'src/adapters/redis/index.ts',
    unstorage: 'src/adapters/unstorage.ts',
  },
});
