import { vi } from 'vitest';
import { freePort, run } from '../../../../scripts/testing/process.ts';
import { startProxy } from './proxy.ts';
import { startRedis } from './redis-server.ts';

/** Three masters. Each announces the port of a proxy, so that every client goes through those. */
export async function startCluster() {
  const nodes = [];
  for (const slots of ['0 5460', '5461 10922', '10923 16383']) {
    const [announced, bus] = [await freePort(), await freePort()];
    const server = await startRedis(
      `--cluster-enabled yes --cluster-port ${bus} --cluster-announce-ip 127.0.0.1 --cluster-announce-port ${announced} --cluster-announce-bus-port ${bus}`,
    );
    const cli = (command) =>
      run('redis-cli', `-h 127.0.0.1 -p ${server.port} ${command}`.split(' '));
    await cli(`cluster addslotsrange ${slots}`);
    await cli(`cluster set-config-epoch ${nodes.length + 1}`);
    await nodes[0]?.cli(`cluster meet 127.0.0.1 ${server.port} ${bus}`);
    nodes.push({ ...server, cli, proxy: await startProxy(server.port, announced) });
  }
  const onAll = (action) => Promise.all(nodes.map(action));
  const isUp = async ({ cli }) => (await cli('cluster info')).includes('cluster_state:ok');
  const ready = () =>
    onAll((node) => vi.waitUntil(() => isUp(node), { timeout: 120_000, interval: 200 }));
  await ready();
  return {
    url: `cluster://127.0.0.1:${nodes[0].proxy.port}`,
    proxies: nodes.map(({ proxy }) => proxy),
    crash: () => onAll((node) => node.crash()),
    restart: () => onAll((node) => node.restart()).then(ready),
    stop: () => onAll((node) => (node.proxy.close(), node.stop())),
  };
}
