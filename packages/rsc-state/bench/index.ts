import { benchLargeState } from './large-state.ts';
import { benchMemory } from './memory.ts';
import { benchReads } from './reads.ts';
import { buildReleased } from './released.ts';
import { benchWrites } from './writes.ts';

using released = await buildReleased();
await benchWrites(released.path);
await benchLargeState(released.path);
await benchReads();
await benchMemory();
