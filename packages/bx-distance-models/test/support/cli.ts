import { join } from 'node:path';
import { attempt } from '../../../../scripts/testing/process.ts';

export const bin = join(import.meta.dirname, '../../bin/bx-distance.js');

/** Runs the command, with arguments split at spaces. */
export const cli = (line, options) => attempt(process.execPath, [bin, ...line.split(' ')], options);
