import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.ts';

// Short names for the fields of the core's own records help to keep it under 2.5 kB. They are
// fixed, because the copies of the module in one process share those records.
const cell = {
  view: 'e',
  stateTime: 't',
  viewer: 'o',
  wasRead: 'r',
  clock: 'n',
  tail: 'i',
  loading: 'l',
};
const registry = { explicit: 'a', keyed: 's', stores: 'c', scope: 'u' };
const mangleCache = { ...cell, ...registry };
const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join('|')})$`);

export default defineConfig({
  ...base,
  esbuildOptions: (options) => void Object.assign(options, { mangleCache, mangleProps }),
  entry: {
    index: 'src/index.ts',
    'not-for-client-components': 'src/not-for-client-components.ts',
    file: 'src/adapters/file.ts',
    postgres: 'src/adapters/postgres.ts',
    redis: 'src/adapters/redis.ts',
    unstorage: 'src/adapters/unstorage.ts',
  },
});
