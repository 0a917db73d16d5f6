import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { styleText } from 'node:util';
import { offlineEnv, root, selectPackages } from './workspace.ts';

// Usage: run-each.ts FOLDER SCRIPT [NAME...]
// Builds each package in turn and runs SCRIPT in FOLDER/NAME. Fails if any of them does.
const [folder = '', script = '', ...names] = process.argv.slice(2);

function succeeds(name: string, cwd: string): boolean {
  const env = { ...process.env, ...offlineEnv };
  return (
    spawnSync(`npm run --silent ${name}`, { cwd, env, shell: true, stdio: 'inherit' }).status === 0
  );
}

const failed = selectPackages(names).filter((name) => {
  console.log(styleText('bold', `\n── ${name} ${'─'.repeat(60 - name.length)}`));
  return (
    !succeeds('build', join(root, 'packages', name)) || !succeeds(script, join(root, folder, name))
  );
});

if (failed.length > 0) {
  console.error(`\nFailed: ${failed.map((name) => `${folder}/${name}`).join(', ')}`);
  process.exitCode = 1;
}
