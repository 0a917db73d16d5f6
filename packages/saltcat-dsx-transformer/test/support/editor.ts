import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from '@volar/language-server/node.js';
import { marked } from './project.ts';

/** Starts `dsx lsp` in a folder, and talks to it as an editor does. */
export async function startEditor(folder: string, bin: string, node = process.execPath) {
  const server = spawn(node, [bin, 'lsp', '--stdio', `--clientProcessId=${process.pid}`], {
    cwd: folder,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const rootUri = pathToFileURL(folder).href;
  const versions = new Map<string, number>();
  connection.listen();
  const { capabilities } = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri,
    capabilities: {},
  });
  await connection.sendNotification('initialized', {});
  const published = new Map();
  connection.onNotification('textDocument/publishDiagnostics', (each) =>
    published.set(each.uri, each),
  );

  /** Opens or changes a file. `‸` in the text is the cursor. */
  async function type(name: string, source: string) {
    const uri = `${rootUri}/${name}`;
    const { code: text, line, column } = marked(source);
    const version = (versions.get(uri) ?? 0) + 1;
    versions.set(uri, version);
    await (version === 1
      ? connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, version, text, languageId: 'dsx' },
        })
      : connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        }));
    const position = { line: line - 1, character: column - 1 };
    return {
      ask: (method: string, extra = {}) =>
        connection.sendRequest(`textDocument/${method}`, {
          textDocument: { uri },
          position,
          ...extra,
        }),
      /** The errors of this version, once they have come. */
      errors: () =>
        published.get(uri)?.version === version
          ? published
              .get(uri)
              .diagnostics.filter(({ severity }) => severity === 1)
              .map(({ range, code }) => `${placeOf(range)} ${code}`)
              .sort()
          : undefined,
    };
  }

  async function stop() {
    await connection.sendRequest('shutdown');
    await Promise.all([once(server, 'exit'), connection.sendNotification('exit')]);
    connection.dispose();
  }
  return { type, stop, capabilities, send: connection.sendRequest.bind(connection) };
}

export const placeOf = ({ start }) => `${start.line + 1}:${start.character + 1}`;
