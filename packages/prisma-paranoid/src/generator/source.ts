import type { DMMF } from '@prisma/generator-helper';

/**
 * A model, plus two details that Prisma 7.10 leaves out of its DMMF: whether the block is a `view`,
 * and keys such as `@unique(where: { deletedAt: null })`. They are read from the text of the
 * schema. This file can be removed once the DMMF has both.
 */
export type SourceModel = DMMF.Model & {
  isView: boolean;
  /** The unique keys that have a `where`, each as its fields joined by commas. */
  partialKeys: string[];
};

export function withSource(models: readonly DMMF.Model[], source: string): SourceModel[] {
  const blocks = readBlocks(source);
  return models.map((model) => {
    const block = blocks.get(model.name);
    const partialKeys = block?.lines.flatMap(partialKey) ?? [];
    return { ...model, isView: block?.keyword === 'view', partialKeys };
  });
}

interface Block {
  keyword: string;
  lines: string[];
}

const stringsAndComments = /"(\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g;

function readBlocks(source: string): Map<string, Block> {
  const blocks = new Map<string, Block>();
  let lines: string[] = [];
  for (const line of source.replace(stringsAndComments, '').split(/\r?\n/)) {
    const [, keyword, name] = /^\s*(model|view)\s+([^\s{]+)\s*{/.exec(line) ?? [];
    if (keyword && name) {
      lines = [];
      blocks.set(name, { keyword, lines });
    } else lines.push(line);
  }
  return blocks;
}

function partialKey(line: string): string[] {
  if (!/@unique\s*\(.*\bwhere\s*:/.test(line)) return [];
  const listed = /@@unique[^[]*\[([^\]]*)]/.exec(line)?.[1];
  return [listed?.replace(/\([^)]*\)|\s/g, '') ?? line.trim().split(/\s/)[0]!];
}
