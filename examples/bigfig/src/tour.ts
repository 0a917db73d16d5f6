import assert from 'node:assert';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { Config } from 'bigfig';
import { server } from './server.ts';

await once(server.listen(0, '127.0.0.1'), 'listening');

async function get(path: string): Promise<string> {
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
  assert(response.ok, `${path} returned ${response.status}`);
  return response.text();
}

try {
  console.log('A server loads its files, and reads them for each request:');
  for (const env of ['dev', 'prod/us', 'prod/eu']) {
    console.log(`  env=${env.padEnd(8)} ${await get(`/status?env=${env}`)}`);
  }

  const sent = await get('/client.json?user=u7');
  assert(!/canary|db\.internal/.test(sent), 'A server value reached the browser');
  console.log(
    `The browser gets ${sent.length} bytes, none of them about the database. It explains:`,
  );
  const client = new Config(JSON.parse(sent));
  for (const { path, value, section } of client.explain({ env: 'prod/eu' })) {
    const from = Object.entries(section.context).map((pair) => pair.join('='));
    console.log(
      `  ${`${path.join('.')} = ${value}`.padEnd(40)} from ${from.join(' & ') || 'the root'}`,
    );
  }
  console.log('A pull request edits flags.yaml. `bigfig diff` says who is affected:');
} finally {
  server.close();
}
