import { benchCheck } from './check.ts';
import { benchFlags } from './flags.ts';
import { benchReads } from './reads.ts';

await benchReads();
await benchCheck();
await benchFlags();
