import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { serverPath, tsdk } from '../support/editor.ts';
import { createProject } from '../support/project.ts';

// `start_client` is what Debian 12's Neovim has.
const script = `
local client = vim.lsp.start_client({
  cmd = { 'node', ${JSON.stringify(serverPath)}, '--stdio' },
  root_dir = vim.fn.getcwd(),
  init_options = { typescript = { tsdk = ${JSON.stringify(tsdk)} } },
})
vim.bo.filetype = 'astro'
vim.lsp.buf_attach_client(0, client)
vim.wait(90000, function() return #vim.diagnostic.get(0) > 0 end)
for _, problem in ipairs(vim.diagnostic.get(0)) do io.stdout:write(problem.message, '\\n') end

vim.fn.search('rows = ')
local params = vim.lsp.util.make_position_params()
params.newName = 'items'
local edit = vim.lsp.buf_request_sync(0, 'textDocument/rename', params, 90000)[client].result
vim.lsp.util.apply_workspace_edit(edit, 'utf-16')
vim.cmd('wq')
`;

test('Neovim shows the one real error, and renames through a d:for', async () => {
  const page =
    '---\nconst rows = [{ name: "a" }];\n---\n<p d:for="row in rows">{row.name}{row.age}</p>\n';
  using project = createProject(7, {
    'tsconfig.json': '{ "extends": "astro/tsconfigs/strict" }',
    'src/A.astro': page,
    'try.lua': script,
  });
  const env = { XDG_CACHE_HOME: project.path, XDG_STATE_HOME: project.path };
  const output = await run(
    'nvim',
    ['--headless', '--clean', '-n', 'src/A.astro', '-c', 'luafile try.lua', '-c', 'cquit'],
    { cwd: project.path, env },
  );
  expect(output).toBe("Property 'age' does not exist on type '{ name: string; }'.\n");
  expect(project.read('src/A.astro')).toBe(page.replaceAll('rows', 'items'));
});
