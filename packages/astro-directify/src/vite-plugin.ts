import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { AstroConfig } from 'astro';
import { rewriteAstro } from './astro/rewrite.ts';
import type { Node } from './core/ast.ts';
import { helperPath } from './core/helper.ts';
import { print, toSourceMap } from './core/output.ts';
import type { Output, SourceMap } from './core/output.ts';
import { SourceFile } from './core/source-file.ts';
import type { Diagnostic } from './errors.ts';
import { findAstro } from './host.ts';
import { rewriteCompiledMdx } from './mdx/rewrite.ts';

type Plugin = Extract<NonNullable<AstroConfig['vite']['plugins']>[number], { name: string }>;

/** Other queries ask for a file's styles and scripts, or for its text. */
const ASTRO = /^[^?]*\.astro(\?(?!(.*&)?(astro|raw|url|direct)(&|=|$)).*)?$/;
const MDX = /^[^?]*\.mdx$/;

export interface PluginOptions {
  root: string;
  reversesScripts: boolean;
  compressesHtml: boolean;
  warn(warning: Diagnostic): void;
}

export function directifyPlugins({
  root,
  reversesScripts,
  compressesHtml,
  warn,
}: PluginOptions): Plugin[] {
  let wantsMaps = true;
  const trimsBlanks = compressesHtml && (findAstro(root)?.major ?? 7) < 7;
  const label = (path: string): string => relative(root, path).replaceAll('\\', '/');
  const rewrite = (file: SourceFile): Output | undefined =>
    rewriteAstro(file, {
      helperFrom: helperPath,
      label: label(file.name),
      reversesScripts,
      trimsBlanks,
    });

  // Each of Vite's environments transforms a file again.
  const warned = new Map<string, string>();
  function finish(
    output: Output | undefined,
    input: SourceFile,
    file = input,
  ): { code: string; map: SourceMap | { mappings: '' } } | undefined {
    if (!output) return undefined;
    if (file.warnings.length > 0 && warned.get(file.name) !== file.text) {
      warned.set(file.name, file.text);
      file.warnings.forEach(warn);
    }
    const printed = print(output, input.text);
    return { code: printed.code, map: wantsMaps ? toSourceMap(printed, input) : { mappings: '' } };
  }

  const edited = new Set<string>();
  const astro: Plugin = {
    name: 'astro-directify',
    enforce: 'pre',
    configResolved({ command, build }) {
      wantsMaps = command === 'serve' || !!build.sourcemap;
    },
    transform: {
      // Astro's own plugin is `pre` too, and earlier in the list.
      order: 'pre',
      filter: { id: /\.astro(\?|$)/ },
      handler(source, id) {
        if (!ASTRO.test(id)) return undefined;
        const file = new SourceFile(source, id.split('?')[0]!);
        return finish(rewrite(file), file);
      },
    },
    // After a style is edited, Astro 5 compiles what `load` gives, with no transform.
    load: {
      filter: { id: /\.astro$/ },
      handler(id) {
        if (!edited.delete(id)) return undefined;
        const file = new SourceFile(readFileSync(id, 'utf8'), id);
        return finish(rewrite(file), file);
      },
    },
    // To tell that only a style changed, Astro compares the new text with what it last compiled.
    handleHotUpdate: {
      order: 'pre',
      handler(context) {
        if (!ASTRO.test(context.file)) return;
        const { read, file: path } = context;
        if (context.modules.length > 0) edited.add(path);
        context.read = async () => {
          const source = await read();
          try {
            const output = rewrite(new SourceFile(source, path));
            return output ? print(output, source).code : source;
          } catch {
            // The transform that follows reports it.
            return source;
          }
        };
      },
    },
  };

  const mdx: Plugin = {
    name: 'astro-directify:mdx',
    transform: {
      filter: { id: MDX },
      handler(code, id) {
        if (!MDX.test(id) || !/["']d:/.test(code)) return undefined;
        const file = new SourceFile(readFileSync(id, 'utf8'), id);
        const output = rewriteCompiledMdx(
          code,
          this.parse(code) as unknown as Node,
          file,
          helperPath,
          label(id),
        );
        return finish(output, new SourceFile(code, id), file);
      },
    },
  };

  return [astro, mdx];
}
