import { benchMemory } from './memory.ts';
import { benchReads } from './reads.ts';
import { benchWrites } from './writes.ts';

await benchWrites();
await benchReads();
await benchMemory();
