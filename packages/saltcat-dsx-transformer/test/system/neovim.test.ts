import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { readSamples } from '../../../../scripts/testing/samples.ts';
import { bin, packageRoot, project } from '../support/project.ts';

const printErrors = `
vim.wait(90000, function() return #vim.diagnostic.get(0) > 0 end)
for _, problem in ipairs(vim.diagnostic.get(0)) do io.stdout:write(problem.message, '\\n') end
vim.cmd('quit')
`;

test("with the guide's init.lua, Neovim shows a type error that crosses phases", async () => {
  const samples = readSamples(join(packageRoot, 'docs/editors.md'));
  const app = project({
    'init.lua': samples.find(({ lang }) => lang === 'lua').code,
    'print-errors.lua': printErrors,
    'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx", "types": [] } }',
    'App.dsx': '<#server>\n  const user = { name: "Ada" };\n</#server>\n<p>{user.age}</p>\n',
  });
  mkdirSync(app.file('node_modules/.bin'));
  symlinkSync(bin, app.file('node_modules/.bin/dsx'));
  const commands = ['-c', 'luafile print-errors.lua', '-c', 'cquit'];
  const output = await run(
    'nvim',
    ['--headless', '-u', 'init.lua', '-i', 'NONE', '-n', 'App.dsx', ...commands],
    { cwd: app.path, env: { XDG_CACHE_HOME: app.path, XDG_STATE_HOME: app.path } },
  );
  expect(output).toBe("Property 'age' does not exist on type '{ name: string; }'.\n");
});
