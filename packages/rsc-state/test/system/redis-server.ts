import { tempDir } from '../../../../scripts/testing/files.ts';
import { freePort, startServer } from '../../../../scripts/testing/process.ts';

/** An empty Redis that syncs each write to disk before it answers. */
export async function startRedis() {
  const folder = tempDir();
  const port = await freePort();
  const args = `--bind 127.0.0.1 --port ${port} --appendonly yes --appendfsync always`.split(' ');
  let server;
  const restart = async () =>
    void (server = await startServer('redis-server', args, { cwd: folder.path, port }));
  await restart();
  const crash = () => server.stop('SIGKILL');
  return {
    url: `redis://127.0.0.1:${port}`,
    crash,
    restart,
    stop: () => crash().then(folder.remove),
  };
}
