import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/**
 * Forwards connections to a loopback port, and can cut them.
 *
 * After `dropReply(pattern, meanwhile)`, the next matching request reaches the server, but its
 * reply is dropped. The proxy awaits `meanwhile`, and then cuts the connection.
 *
 * After `cutAfterReply(pattern)`, the first reply does arrive, and then the connection is cut.
 */
export async function startProxy(targetPort, ownPort = 0) {
  let trap;
  const sockets = new Set();
  const server = createServer((client) => {
    const upstream = connect(targetPort, '127.0.0.1');
    const cut = () => [client, upstream].forEach((socket) => socket.destroy());
    for (const socket of [client, upstream]) {
      sockets.add(socket.on('error', cut).on('close', cut).setNoDelay());
    }
    let caught;
    client.on('data', (data) => {
      if (trap?.pattern.test(data.toString('latin1'))) [caught, trap] = [trap, undefined];
      upstream.write(data);
    });
    upstream.on('data', (data) => {
      if (!caught) return void client.write(data);
      upstream.pause();
      if (!caught.meanwhile) return void client.end(data, cut);
      void caught.meanwhile().finally(cut);
    });
  });
  await once(server.listen(ownPort, '127.0.0.1'), 'listening');
  return {
    port: server.address().port,
    dropReply: (pattern, meanwhile) => void (trap = { pattern, meanwhile }),
    cutAfterReply: (pattern) => void (trap = { pattern }),
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
