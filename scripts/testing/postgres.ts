import { chownSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { tempDir } from './files.ts';
import { attempt, freePort, run, startServer } from './process.ts';
import type { Server } from './process.ts';

export interface Postgres {
  port: number;
  /** The URL of the database `postgres`, for a superuser with no password. */
  url: string;
  /** Ends the server at once, with no checkpoint, and keeps its data. */
  crash(): Promise<void>;
  /** Starts it again after `crash`, on the same port. */
  restart(): Promise<void>;
  /** Ends the server and removes its data. */
  stop(): Promise<void>;
}

/** Debian keeps the server's programs off PATH. */
function program(name: string): string {
  const home = '/usr/lib/postgresql';
  const versions = existsSync(home) ? readdirSync(home).sort((a, b) => +b - +a) : [];
  const paths = versions.map((version) => join(home, version, 'bin', name));
  return paths.find((path) => existsSync(path)) ?? name;
}

/** Returns the `postgres` account if we are root, because PostgreSQL does not run as root. */
async function unprivileged(): Promise<{ uid: number; gid: number } | undefined> {
  if (process.getuid?.() !== 0) return undefined;
  return {
    uid: +(await run('id', ['-u', 'postgres'])),
    gid: +(await run('id', ['-g', 'postgres'])),
  };
}

/** Starts an empty PostgreSQL in a temporary folder, on a free loopback port. */
export async function startPostgres(): Promise<Postgres> {
  const folder = tempDir();
  const user = await unprivileged();
  if (user) chownSync(folder.path, user.uid, user.gid);
  const options = { cwd: folder.path, ...user };
  const setup = ['-D', 'data', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C', '-N'];
  await run(program('initdb'), setup, options);

  const port = await freePort();
  const address = ['-h', '127.0.0.1', '-p', String(port)];
  let server: Server;
  const restart = async (): Promise<void> => {
    const args = ['-D', 'data', '-k', folder.path, ...address];
    server = await startServer(program('postgres'), args, { ...options, port });
    // The server accepts connections on its port while it is still recovering, so wait until it is
    // ready.
    for (let tries = 0; (await attempt(program('pg_isready'), address)).status !== 0; tries++) {
      if (tries === 600) throw new Error(`PostgreSQL did not become ready\n${server.output()}`);
      await sleep(100);
    }
  };
  await restart();

  const crash = (): Promise<void> => server.stop('SIGQUIT');
  const stop = (): Promise<void> => crash().then(folder.remove);
  return { port, url: `postgres://postgres@127.0.0.1:${port}/postgres`, crash, restart, stop };
}
