import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import type { TempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { sampleFiles } from '../../../../scripts/testing/samples.ts';
import { packageRoot } from './generate.ts';

const tables = `
  DROP TABLE IF EXISTS Post; DROP TABLE IF EXISTS User;
  CREATE TABLE User (id INTEGER PRIMARY KEY, deletedAt DATETIME);
  CREATE TABLE Post (id INTEGER PRIMARY KEY, deletedAt DATETIME, deletedBy TEXT,
    authorId INTEGER NOT NULL REFERENCES User (id) ON DELETE CASCADE);`;

/** Saves a page's samples in a project, and runs `prisma generate` with `bins` on PATH. */
export function saveSamples(project: TempDir, bins: string, page = 'README.md') {
  project.write(sampleFiles(join(packageRoot, page)));
  return run('prisma', ['generate'], {
    cwd: project.path,
    env: { PATH: `${bins}:${process.env.PATH}` },
  });
}

/** Runs a sample on empty tables. Returns the lines that it printed, and those in its comments. */
export async function runSample({ path }: TempDir, file: string) {
  const database = new DatabaseSync(join(path, 'app.db'));
  database.exec(tables);
  database.close();
  const source = [...new Set(['app.ts', file])].map((name) =>
    readFileSync(join(path, name), 'utf8'),
  );
  return {
    printed: (await run(process.execPath, [file], { cwd: path })).trim().split('\n'),
    promised: [...source.join('').matchAll(/^console\.log.*\/\/ (.*)$/gm)].map((match) => match[1]),
  };
}
