import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { packageRoot } from './project.ts';

const serverPath = join(packageRoot, 'bin/astro-directify-ls.cjs');
export const tsdk = dirname(createRequire(import.meta.url).resolve('typescript'));

/** A client of the language server. In a text, `§` marks the cursor. */
export async function startEditor(root) {
  const child = spawn('node', [serverPath, '--stdio'], {
    cwd: root,
    stdio: 'pipe',
  });
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.onRequest(() => null);
  connection.listen();
  const rootUri = pathToFileURL(root).href;
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri,
    workspaceFolders: [{ uri: rootUri, name: 'site' }],
    capabilities: {
      textDocument: { diagnostic: {} },
      workspace: { diagnostics: { refreshSupport: true } },
    },
    initializationOptions: { typescript: { tsdk } },
  });
  await connection.sendNotification('initialized', {});

  const versions = new Map();
  async function open(path, marked) {
    const uri = pathToFileURL(join(root, path)).href;
    const text = marked.replace('§', '');
    const version = (versions.get(uri) ?? 0) + 1;
    versions.set(uri, version);
    await (version === 1
      ? connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, languageId: 'astro', version, text },
        })
      : connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        }));

    const lines = marked.split('§')[0].split('\n');
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    const offsetOf = ({ line, character }) =>
      text.split('\n').slice(0, line).join('\n').length + (line > 0 ? 1 : 0) + character;
    const ask = (method, more = {}) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri },
        position,
        ...more,
      });
    const apply = (edits) =>
      edits
        .toSorted((a, b) => offsetOf(b.range.start) - offsetOf(a.range.start))
        .reduce(
          (all, { range, newText }) =>
            all.slice(0, offsetOf(range.start)) + newText + all.slice(offsetOf(range.end)),
          text,
        );
    return {
      ask,
      textAt: ({ start, end }) => text.slice(offsetOf(start), offsetOf(end)),
      problems: async () => (await ask('diagnostic')).items,
      completions: async () =>
        (await ask('completion', { context: { triggerKind: 1 } })).items.map(({ label }) => label),
      rename: async (newName) => apply((await ask('rename', { newName })).changes[uri]),
    };
  }

  function stop() {
    connection.dispose();
    child.kill();
  }
  return { open, stop, log: () => log };
}
