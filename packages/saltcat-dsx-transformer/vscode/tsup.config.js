import { writeNotices } from './notices.js';

// The language client is bundled, so that the .vsix needs no node_modules.
export default {
  entry: ['extension.js'],
  format: 'cjs',
  target: 'node20',
  external: ['vscode'],
  outExtension: () => ({ js: '.cjs' }),
  clean: true,
  metafile: true,
  onSuccess: writeNotices,
  silent: true,
};
