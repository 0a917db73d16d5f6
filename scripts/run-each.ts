import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { styleText } from 'node:util';
import { offlineEnv, root, selectPackages } from './workspace.ts';

// Usage: run-each.ts FOLDER SCRIPT [NAME...]
// Runs SCRIPT in FOLDER/NAME, one package at a time, and fails if any of them does.
const [folder = '', script = '', ...names] = process.argv.slice(2);

const failed = selectPackages(names).filter((name) => {
  console.log(styleText('bold', `\n── ${name} ${'─'.repeat(60 - name.length)}`));
  const { status } = spawnSync(`npm run --silent ${script}`, {
    cwd: join(root, folder, name),
    env: { ...process.env, ...offlineEnv },
    shell: true,
    stdio: 'inherit',
  });
  return status !== 0;
});

if (failed.length > 0) {
  console.error(`\nFailed: ${failed.map((name) => `${folder}/${name}`).join(', ')}`);
  process.exitCode = 1;
}
