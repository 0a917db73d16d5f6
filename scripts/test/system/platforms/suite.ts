import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { freePort, run, startServer } from '../../../testing/process.ts';
import { printedBy, sampleFiles } from '../../../testing/samples.ts';
import { root } from '../../../workspace.ts';
import type { Launch, Platform } from './project.ts';

const readme = (name: string) => sampleFiles(join(root, 'packages', name, 'README.md'));

/** Creates a folder in the platform's project, and returns functions that run commands in it. */
export function openApp(platform: Platform, files: Record<string, string>) {
  const cwd = mkdtempSync(join(platform.project, 'app-'));
  function write(some: Record<string, string>) {
    for (const [name, text] of Object.entries(some)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
  }
  const start = ([command, args, env]: Launch) => run(command, args, { cwd, env });
  write(files);
  return {
    cwd,
    write,
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    script: (...args: string[]) => start(platform.script(...args)),
    bin: (name: string, ...args: string[]) => start(platform.bin(name, ...args)),
    /** Starts Vite's dev server, and returns a function that fetches a path from it. */
    async serve(...args: string[]) {
      const port = await freePort();
      const address = ['--host', '127.0.0.1', '--port', String(port)];
      const [command, all, env] = platform.bin('vite', ...args, ...address);
      const server = await startServer(command, all, { cwd, env, port });
      onTestFinished(() => server.stop());
      const get = (path: string) => fetch(`http://127.0.0.1:${port}${path}`);
      // Vite first listens for a moment only to see whether the port is free.
      await vi.waitFor(async () => (await get('/@vite/client')).text(), {
        timeout: 60_000,
        interval: 200,
      });
      return get;
    },
  };
}

/** Runtimes lay out the objects that they print in different ways. */
const tight = (printed: string) => printed.replace(/[\s'",]/g, '');

/** Tests each README's example, and each feature that depends on the platform. */
export function testPackagesOn(platform: Platform) {
  test("bigfig runs the README's example", async () => {
    const files = readme('bigfig');
    const app = openApp(platform, files);
    for (const file of ['app.js', 'server.js']) {
      expect(tight(await app.script(file))).toBe(tight(printedBy(files[file]!)));
    }
    expect(await app.bin('bigfig', 'read', 'config.yaml', 'runtime=server', 'env=prod')).toContain(
      'db.internal',
    );
  });

  test("prisma-paranoid runs the README's example", async () => {
    const files = readme('prisma-paranoid');
    const app = openApp(platform, files);
    await app.bin('prisma', 'generate');
    const database = new DatabaseSync(join(app.cwd, 'app.db'));
    database.exec(`CREATE TABLE User (id INTEGER PRIMARY KEY, deletedAt DATETIME);
      CREATE TABLE Post (id INTEGER PRIMARY KEY, deletedAt DATETIME, deletedBy TEXT,
        authorId INTEGER NOT NULL REFERENCES User (id) ON DELETE CASCADE);`);
    database.close();
    expect((await app.script('app.ts')).trim()).toBe('1');
  });

  test("rsc-state runs the README's example, and stores state in a file", async () => {
    const files = readme('rsc-state');
    const app = openApp(platform, files);
    for (const file of ['cart.js', 'visits.js']) {
      expect(tight(await app.script(file))).toBe(tight(printedBy(files[file]!)));
    }
  });

  test('rsc-state completes all 120 writes of two processes to one file', async () => {
    const app = openApp(platform, {
      'store.js': `import { createServerStore } from 'rsc-state';
        import { fileAdapter } from 'rsc-state/file';
        const adapter = fileAdapter('count.json');
        export default createServerStore({ storage: 'persistent', key: 'n', initial: { n: 0 }, adapter });`,
      'write.js': `import { existsSync, writeFileSync } from 'node:fs';
        import store from './store.js';
        // Each process waits for the other, so that their writes overlap.
        writeFileSync(process.argv[2], '');
        while (!existsSync(process.argv[3])) await new Promise((done) => setTimeout(done, 5));
        for (let i = 0; i < 60; i++) await store.update(({ n }) => ({ n: n + 1 }));`,
      'read.js': `import store from './store.js'; console.log((await store.get()).n);`,
    });
    await Promise.all([app.script('write.js', 'a', 'b'), app.script('write.js', 'b', 'a')]);
    expect((await app.script('read.js')).trim()).toBe('120');
  });

  test("astro-directify builds the README's page", async () => {
    const app = openApp(platform, readme('astro-directify'));
    await app.bin('astro', 'build');
    const html = app.read('dist/index.html').replace(/>\s+</g, '><');
    expect(html).toContain('<p>Pass</p><ul><li>0: Tea</li></ul><b>Paid</b>');
  });

  test("bx-distance-models runs the README's example, and writes a file", async () => {
    const app = openApp(platform, readme('bx-distance-models'));
    expect(await app.script('outbreak.mjs')).toContain('1,4,5');
    await app.bin('bx-distance', 'clusters', 'cases.fasta', '-m', 'snps', '-t', '2', '-o', 'o.csv');
    expect(app.read('o.csv')).toBe('ID,Cluster,Size\na,1,2\nb,1,2\nc,2,1\n');
  });

  test("DSX builds the README's app without its server code", async () => {
    const app = openApp(platform, readme('saltcat-dsx-transformer'));
    await app.bin('vite', 'build');
    const bundle = app.read(`dist${/src="(.+?\.js)"/.exec(app.read('dist/index.html'))![1]}`);
    expect(bundle).toContain('Home');
    expect(bundle).not.toContain('stays on the server');
  });

  test("DSX's build-time code finds a package, and sees an edit to a file that it read", async () => {
    const app = openApp(platform, {
      'vite.config.js': VITE_CONFIG,
      'note.txt': 'first draft',
      'Note.dsx': `import { readFileSync } from 'node:fs';
        export const version = #compile require('react').version;
        export const note = #compile readFileSync('note.txt', 'utf8');`,
    });
    const get = await app.serve();
    const compiled = async () => (await get('/Note.dsx?import')).text();
    expect(await compiled()).toMatch(/"19\.\d+\.\d+"[^]*first draft/);
    app.write({ 'note.txt': 'second draft' });
    await expect.poll(compiled, { timeout: 60_000, interval: 200 }).toContain('second draft');
  });
}

export const VITE_CONFIG = `import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
  export default { plugins: [dsxPlugin()] };`;
