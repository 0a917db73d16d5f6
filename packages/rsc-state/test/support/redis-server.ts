import { tempDir } from '../../../../scripts/testing/files.ts';
import { freePort, startServer } from '../../../../scripts/testing/process.ts';

/** An empty Redis that syncs each write to disk before it answers. */
export async function startRedis(extra = '') {
  const folder = tempDir();
  const port = await freePort();
  const args = `--bind 127.0.0.1 --port ${port} --appendonly yes --appendfsync always ${extra}`;
  let server;
  async function restart() {
    server = await startServer('redis-server', args.trim().split(' '), { cwd: folder.path, port });
  }
  await restart();
  const crash = () => server.stop('SIGKILL');
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    crash,
    restart,
    stop: () => crash().then(folder.remove),
  };
}
