import { join } from 'node:path';
import { readSamples, sampleFiles } from '../../../../scripts/testing/samples.ts';

const readme = join(import.meta.dirname, '../../README.md');

export const tight = (html) => html.replace('<!DOCTYPE html>', '').replace(/>\s+</g, '><').trim();

export const quickStart = {
  files: sampleFiles(readme),
  html: tight(readSamples(readme).find(({ lang }) => lang === 'html').code),
};
