import { readFileSync } from 'node:fs';

export interface Sample {
  /** The fence's language. */
  lang: string;
  /**
   * The name under which a reader would save the sample. It comes from `title="app.ts"` after the
   * language.
   */
  title?: string;
  /** The nearest heading above it. */
  heading: string;
  code: string;
}

/** The fenced code blocks of a Markdown file, in order. */
export function readSamples(path: string): Sample[] {
  const pattern = /^#+ (?<name>.*)$|^(?<fence>`{3,})(?<info>.*)\n(?<code>[^]*?)^\k<fence>$/gm;
  const samples: Sample[] = [];
  let heading = '';
  for (const match of readFileSync(path, 'utf8').matchAll(pattern)) {
    const { name, info = '', code = '' } = match.groups!;
    if (name !== undefined) heading = name;
    else {
      const title = /title="([^"]+)"/.exec(info)?.[1];
      samples.push({ lang: info.split(' ')[0]!, title, heading, code });
    }
  }
  return samples;
}

/** The samples that have a title, as files to write. */
export function sampleFiles(path: string): Record<string, string> {
  return Object.fromEntries(
    readSamples(path).flatMap(({ title, code }) => (title ? [[title, code]] : [])),
  );
}

/** What a sample says that it prints: the comment lines right under each `console.log`. */
export function printedBy(code: string): string {
  const comments = [...code.matchAll(/console\.log\(.*\n((?: *\/\/ .*\n)+)/g)];
  return comments.map(([, lines]) => lines!.replace(/^ *\/\/ /gm, '')).join('');
}
