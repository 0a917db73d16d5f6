import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { window, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node.js';

const BIN = 'node_modules/saltcat-dsx-transformer/bin/dsx.js';

/**
 * The language clients, keyed by the folder that has the package installed. Each project runs its
 * own version of the server.
 */
const clients = new Map();

function findInstallation(file) {
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    if (existsSync(join(folder, BIN))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

async function startFor({ languageId, uri }) {
  if (languageId !== 'dsx' || uri.scheme !== 'file' || !workspace.isTrusted) return;
  const folder = findInstallation(uri.fsPath);
  if (!folder) {
    window.setStatusBarMessage(
      'DSX: install saltcat-dsx-transformer for types and completion',
      10_000,
    );
    return;
  }
  if (clients.has(folder)) return;
  const server = {
    module: join(folder, BIN),
    args: ['lsp'],
    // The client adds --stdio.
    transport: TransportKind.stdio,
    options: { cwd: folder },
  };
  const pattern = `${folder.replaceAll('\\', '/').replace(/[[\]{}*?]/g, '[$&]')}/**`;
  const documentSelector = [{ language: 'dsx', scheme: 'file', pattern }];
  const client = new LanguageClient('dsx', 'DSX', server, { documentSelector });
  clients.set(folder, client);
  // The client shows a failure itself, with what the server printed in the Output panel.
  await client.start().catch(() => clients.delete(folder));
}

export async function activate({ subscriptions }) {
  const startForAll = () => Promise.all(workspace.textDocuments.map(startFor));
  subscriptions.push(
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidGrantWorkspaceTrust(startForAll),
  );
  await startForAll();
}

export async function deactivate() {
  await Promise.all([...clients.values()].map((client) => client.stop()));
}
