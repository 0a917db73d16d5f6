// Starts Astro's language server with support for directives. Log only to standard error, because
// the protocol uses standard output.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { findAstroServer, findTypeScript } from './editor/astro-server.ts';
import { messages } from './messages.ts';
import { findAstro } from './project/host.ts';

const USAGE = `Usage: astro-directify-ls [--stdio | --node-ipc | --socket=PORT]

Astro's language server, with support for directives. Your editor starts it. The default is --stdio.`;

function serve(): void {
  // An editor may start the server in any folder, so also search from where it is installed.
  const folders = [process.cwd(), fileURLToPath(new URL('..', import.meta.url))];
  const server = findAstroServer(folders);
  if (!server) {
    console.error(messages.serverNeedsTools);
    process.exitCode = 1;
    return;
  }
  const typescript = findTypeScript(folders);
  const major = folders.map(findAstro).find(Boolean)?.major;
  if (!typescript) console.error(messages.needsTypeScript);
  else if (!server.teachDirectives(typescript.api, { major })) {
    console.error(messages.unsupportedServer);
  }
  if (!process.argv.some((argument) => /^--(stdio|node-ipc|socket|pipe)/.test(argument))) {
    process.argv.push('--stdio');
  }
  server.listen();
}

if (process.argv.includes('--help')) {
  console.log(USAGE);
} else if (process.argv.includes('--version')) {
  console.log((createRequire(import.meta.url)('../package.json') as { version: string }).version);
} else {
  serve();
}
