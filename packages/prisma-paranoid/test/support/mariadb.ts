import { join } from 'node:path';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { freePort, run, startServer } from '../../../../scripts/testing/process.ts';

/** Starts MariaDB in a temporary folder, on a free loopback port, with an empty database `test`. */
export async function startMariadb() {
  const folder = tempDir();
  const shared = [
    '--no-defaults',
    `--datadir=${join(folder.path, 'data')}`,
    ...(process.getuid?.() === 0 ? ['--user=root'] : []),
    '--innodb-flush-log-at-trx-commit=0',
  ];
  // Debian keeps the server in /usr/sbin, which is not on every PATH.
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  await run('mariadb-install-db', [...shared, '--auth-root-authentication-method=normal'], { env });
  const port = await freePort();
  const address = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder.path}/socket`];
  const server = await startServer('mariadbd', [...shared, ...address], { port, env });
  return {
    config: { host: '127.0.0.1', port, user: 'root', database: 'test' },
    stop: () => server.stop('SIGKILL').then(folder.remove),
  };
}
