// Usage: write-outbreak.ts JSON. Writes that outbreak to standard output.
import { writeSync } from 'node:fs';
import { outbreak } from './outbreak.ts';

for (const record of outbreak(JSON.parse(process.argv[2]!))) {
  for (let at = 0; at < record.length;) at += writeSync(1, record, at);
}
