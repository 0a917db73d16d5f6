import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { run } from '../../../scripts/testing/process.ts';
import { packageRoot, project } from './support/project.ts';
import { TSX } from './support/specimens.ts';

const { resolve } = createRequire(import.meta.url);
const extension = join(packageRoot, 'vscode');
const manifest = JSON.parse(readFileSync(join(extension, 'package.json'), 'utf8'));
const [contributed] = manifest.contributes.grammars;

await oniguruma.loadWASM(readFileSync(resolve('vscode-oniguruma/release/onig.wasm')));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  async loadGrammar(scope) {
    // tm-grammars has the TSX grammar that VS Code ships.
    const path =
      scope === 'source.tsx'
        ? resolve('tm-grammars/grammars/tsx.json')
        : join(extension, contributed.path);
    return textmate.parseRawGrammar(readFileSync(path, 'utf8'), path);
  },
});
const dsx = (await registry.loadGrammar(contributed.scopeName))!;
const tsx = (await registry.loadGrammar('source.tsx'))!;

function tokenize(code: string, grammar = dsx) {
  let stack = textmate.INITIAL;
  return code.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex).trim(),
      scopes: scopes.slice(1),
    }));
  });
}

test.each([
  ['<#compile>\n  const a = 1\n  type T = U\n</#compile>\n<p>text</p>', 2],
  ['<#server>const a = "</#server>"</#server>\n<p>text</p>', 2],
  [
    '<div>\n  <#compile>\n    const a = 1;\n    return <b>{a}</b>;\n  </#compile>\n  <p>text</p>\n</div>',
    2,
  ],
  ['<div><#compile>const a = 1</#compile><p>text</p></div>', 2],
  [
    '<#server>\n  <#compile>const a = 1</#compile>\n  // </#server>\n  if (a) {\n}</#server>\n<p>text</p>',
    4,
  ],
  [
    'const a = #compile 1, b = `${#compile 2}`;\n<p id={#compile a} {...#server b}>{#server a}{f(#compile 1)}text</p>',
    6,
  ],
])('markers are keywords, blocks hold code, and markup goes on after them: %j', (code, markers) => {
  const tokens = tokenize(code);
  const innermost = (text: string) =>
    tokens.findLast((token) => token.text === text)!.scopes.at(-1);
  expect(tokens.filter(({ scopes }) => scopes.includes('keyword.control.phase.dsx'))).toHaveLength(
    markers,
  );
  expect(['const', 'p', 'text'].map(innermost)).toEqual([
    'storage.type.tsx',
    'entity.name.tag.tsx',
    'meta.jsx.children.tsx',
  ]);
  expect(tokens.at(-1)!.scopes).not.toContain('meta.embedded.block.dsx');
});

test.each(TSX)('plain TSX is highlighted as TSX: %s', (code) => {
  expect(tokenize(code)).toEqual(tokenize(code, tsx));
});

/** Stands in for VS Code: anything that the language client asks for exists, and does nothing. */
const HOST = `const stub = (known = {}) => new Proxy(function () {}, {
  get: (target, name) => name in known ? known[name] : name === 'prototype' ? target.prototype : name === 'then' || typeof name === 'symbol' ? undefined : stub(),
  apply: () => stub(),
  construct: () => stub(),
});
const uri = { scheme: 'file', fsPath: process.cwd() + '/src/App.dsx', toString: () => 'file://' + uri.fsPath };
const getConfiguration = () => ({ get: (_, fallback) => fallback });
const workspace = stub({ isTrusted: true, workspaceFolders: undefined, notebookDocuments: [], textDocuments: [{ languageId: 'dsx', uri }], getConfiguration });
const languages = stub({ match: () => 0, registerHoverProvider: ([{ language }]) => (console.log('hover for', language), stub()) });
const window = stub({ tabGroups: stub({ all: [] }), visibleTextEditors: [], activeTextEditor: undefined });
module.exports = stub({ version: '1.90.0', env: { appName: 'Test', language: 'en' }, workspace, languages, window });`;

test("the extension packs to a .vsix with every file that its manifest names, and starts the project's server", async () => {
  const app = project({
    'node_modules/vscode/index.js': HOST,
    'host.cjs': `const extension = require('./extension.cjs');
extension.activate({ subscriptions: [] }).then(extension.deactivate).then(() => process.exit());`,
  });
  const vsix = app.file('dsx.vsix');
  await run('npm', ['run', 'vsix', '--', '--out', vsix], { cwd: packageRoot });
  const { languages, snippets } = manifest.contributes;
  for (const path of [
    contributed.path,
    languages[0].configuration,
    snippets[0].path,
    manifest.main,
    './package.json',
    './THIRD-PARTY-NOTICES.md',
  ]) {
    expect(readFileSync(vsix, 'latin1')).toContain(path.replace('.', 'extension'));
  }
  // esbuild names each bundled file in a comment.
  const bundle = readFileSync(join(extension, manifest.main), 'utf8');
  const bundled = new Set(bundle.match(/(?<=^\/\/ .*node_modules\/)(?!.*node_modules)[^/]+/gm));
  const notices = readFileSync(join(extension, 'THIRD-PARTY-NOTICES.md'), 'utf8').split(/^## /m);
  expect(bundled).toContain('vscode-languageclient');
  for (const name of bundled) {
    expect(
      notices.find((each) => each.startsWith(`${name} `)),
      name,
    ).toMatch(/copyright/i);
  }
  app.write({ 'extension.cjs': readFileSync(join(extension, manifest.main)) });
  expect(await run(process.execPath, ['host.cjs'], { cwd: app.path })).toBe('hover for dsx\n');
});
