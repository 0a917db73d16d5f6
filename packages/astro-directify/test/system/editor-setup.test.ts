import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createConsumer } from '../../../../scripts/testing/consumer.ts';
import { attempt, run } from '../../../../scripts/testing/process.ts';
import { readSamples } from '../../../../scripts/testing/samples.ts';
import { packageRoot } from '../support/project.ts';

const samples = readSamples(join(packageRoot, 'docs/editors.md'));
const sampleWith = (text) => samples.find(({ code }) => code.includes(text)).code;

let project;
beforeAll(async () => {
  const peers = ['astro@5', '@astrojs/check', 'typescript@6', '@biomejs/biome@2.6'];
  project = await createConsumer('astro-directify', 'tarball', peers);
  project.write({ 'tsconfig.json': '{ "extends": "astro/tsconfigs/strict" }' });
});
afterAll(() => project?.remove());

// Debian 12 has Neovim 0.7, which lacks `vim.lsp.config`. This stands in for it and nvim-lspconfig.
const before = `
local client
function vim.lsp.config(_, config)
  config.root_dir = vim.fn.getcwd()
  config.init_options = { typescript = { tsdk = config.root_dir .. '/node_modules/typescript/lib' } }
  client = vim.lsp.start_client(config)
end
`;
const after = `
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
const serverPath = JSON.parse(sampleWith('ls-path'))['astro.language-server.ls-path'];

test.each([
  ["the guide's command", sampleWith('vim.lsp.config')],
  [
    'the file that VS Code is told to run',
    `vim.lsp.config('astro', { cmd = { 'node', '${serverPath}', '--stdio' } })`,
  ],
])('with %s, Neovim shows the one real error, and renames through a d:for', async (_, setup) => {
  const page =
    '---\nconst rows = [{ name: "a" }];\n---\n<p d:for="row in rows">{row.name}{row.age}</p>\n';
  project.write({ 'src/A.astro': page, 'try.lua': before + setup + after });
  const env = { XDG_CACHE_HOME: project.path, XDG_STATE_HOME: project.path };
  const output = await run(
    'nvim',
    ['--headless', '--clean', '-n', 'src/A.astro', '-c', 'luafile try.lua', '-c', 'cquit'],
    { cwd: project.path, env },
  );
  expect(output).toBe("Property 'age' does not exist on type '{ name: string; }'.\n");
  expect(readFileSync(join(project.path, 'src/A.astro'), 'utf8')).toBe(
    page.replaceAll('rows', 'items'),
  );
});

test("Biome accepts directives with the guide's config, and needs each rule that it turns off", async () => {
  project.write({
    'src/B.astro': `---
const rows = ['a'];
---
<p d:for={(row, i) in rows} d:let={length = row.length}>{i}{length}</p>
`,
  });
  const lint = (config) => {
    project.write({ 'biome.json': config });
    return attempt('biome', ['lint', '--error-on-warnings', 'src/B.astro'], { cwd: project.path });
  };
  const config = sampleWith('noCommaOperator');
  expect(await lint(config)).toMatchObject({ status: 0 });

  const { stderr } = await lint(config.replaceAll('"off"', '"error"'));
  const rules = config.match(/\w+(?=": "off")/g);
  expect(rules.filter((rule) => !stderr.includes(rule))).toEqual([]);
  expect(rules).toHaveLength(4);
});
