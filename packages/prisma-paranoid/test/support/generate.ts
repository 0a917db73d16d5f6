import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';

export const packageRoot = join(import.meta.dirname, '../..');

export const fixture = (name: string) =>
  readFileSync(join(packageRoot, 'test/fixtures', name), 'utf8');

/** 7 is the newest release of Prisma 7, and '7.0' its first. */
export type Version = 5 | 6 | '7.0' | 7;

export const majorOf = (version: Version) => Number(version) as 5 | 6 | 7;

export const homeOf = (version: Version) =>
  version === 7 ? packageRoot : join(packageRoot, `test/hosts/prisma${version}`);

const clients = {
  7: 'provider = "prisma-client"\n importFileExtension = "ts"',
  6: 'provider = "prisma-client-js"\n engineType = "client"',
  5: 'provider = "prisma-client-js"\n previewFeatures = ["driverAdapters", "omitApi"]',
};

interface Options {
  version?: Version;
  provider?: string;
  models?: string;
  /** The lines of the metadata generator's block. */
  settings?: string;
  /** More lines for the client generator's block. */
  client?: string;
}

/** Runs a real `prisma generate` in a new folder that resolves that version of Prisma. */
export async function generate({
  version = 7,
  provider = 'sqlite',
  models = fixture('models.prisma'),
  settings = 'output = "./metadata.ts"',
  client = '',
}: Options = {}) {
  const home = homeOf(version);
  const folder = tempDir(join(home, '.tmp'));
  folder.write({
    'empty.node': '',
    'schema.prisma': [
      `datasource db {\n provider = "${provider}"\n ${majorOf(version) < 7 ? 'url = "file:none"' : ''}\n}`,
      `generator client {\n ${clients[majorOf(version)]}\n output = "./client"\n ${client}\n}`,
      `generator metadata {\n provider = "node $GENERATOR"\n ${settings}\n}`,
      // Prisma 5 has no Json on SQLite.
      version === 5 ? models.replace('Json?', 'String?') : models,
    ]
      .join('\n')
      .replace('$GENERATOR', join(packageRoot, 'bin/prisma-metadata-generator.js')),
  });
  const cli = join(home, 'node_modules/prisma/build/index.js');
  // Prisma 5 and 6 download a query engine unless they are given a file.
  const env = { PRISMA_QUERY_ENGINE_LIBRARY: join(folder.path, 'empty.node') };
  try {
    const output = await run(process.execPath, [cli, 'generate'], { cwd: folder.path, env });
    return { folder, output };
  } catch (error) {
    folder.remove();
    throw error;
  }
}
