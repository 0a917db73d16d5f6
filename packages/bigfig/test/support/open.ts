import { basename, join } from 'node:path';
import { load } from 'bigfig/load';
import { onTestFinished } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';

export function folderWith(files) {
  const folder = tempDir();
  onTestFinished(folder.remove);
  folder.write(files);
  return folder;
}

/** Saves the files in a new folder, and loads them. */
export async function open(files, options, names = Object.keys(files)) {
  const folder = folderWith(files);
  const live = await load(
    names.map((name) => join(folder.path, name)),
    options,
  );
  onTestFinished(live.close);
  return { live, folder, read: (context) => live.current.read(context) };
}

export const short = ({ file, line, column }) => `${basename(file)}:${line}:${column}`;
