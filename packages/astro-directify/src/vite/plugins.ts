import { readFileSync } from 'node:fs';
import type { AstroConfig } from 'astro';
import type { Host } from '../astro/host.ts';
import { rewriteAstro } from '../astro/rewrite.ts';
import type { Node } from '../core/ast.ts';
import { BUILD_HELPER, declareHelper, helperPath } from '../core/helper.ts';
import { print, splice, toSourceMap } from '../core/output.ts';
import type { Output, SourceMap } from '../core/output.ts';
import { mayHaveDirective } from '../core/scan.ts';
import { SourceFile } from '../core/source-file.ts';
import type { Diagnostic } from '../errors.ts';
import { rewriteCompiledMdx } from '../mdx/rewrite.ts';
import { relativePath } from '../project/files.ts';

type Plugin = Extract<NonNullable<AstroConfig['vite']['plugins']>[number], { name: string }>;

/** Matches a component, but not a request for its styles, its scripts or its raw text. */
const ASTRO = /^[^?]*\.astro(\?(?!(.*&)?(astro|raw|url|direct)(&|=|$)).*)?$/;
const MDX = /^[^?]*\.mdx$/;

export interface PluginOptions {
  root: string;
  /** This is a function, because other integrations may change the config after we are set up. */
  host(): Host;
  warn(warning: Diagnostic): void;
}

interface Result {
  code: string;
  /** An empty map tells Vite that no source map is needed. */
  map: SourceMap | { mappings: '' };
}

export function directifyPlugins({ root, host, warn }: PluginOptions): Plugin[] {
  let wantsMap = true;
  const warned = new Map<string, string>();

  /** Vite transforms a file once for each environment, so report warnings only when they change. */
  function report(key: string, warnings: Diagnostic[]): void {
    const text = JSON.stringify(warnings);
    if (warned.get(key) !== text) warnings.forEach(warn);
    warned.set(key, text);
  }

  function toResult(output: Output | undefined, input: SourceFile): Result | undefined {
    if (!output) return undefined;
    const printed = print(output, input.text);
    return { code: printed.code, map: wantsMap ? toSourceMap(printed, input) : { mappings: '' } };
  }

  function compile(file: SourceFile): Result | undefined {
    // The label is relative, so that an error at run time does not reveal the build machine's
    // paths.
    const output = rewriteAstro(file, {
      host: host(),
      appendedHelper: BUILD_HELPER,
      label: relativePath(root, file.name),
    });
    if (output) report(file.name, file.warnings);
    return toResult(output, file);
  }

  const astro: Plugin = {
    name: 'astro-directify',
    enforce: 'pre',
    configResolved({ command, build }) {
      wantsMap = command === 'serve' || !!build.sourcemap;
    },
    transform: {
      // Astro's plugin also has `enforce: 'pre'` and is listed first, so this is needed to run
      // before it.
      order: 'pre',
      filter: { id: /\.astro(\?|$)/ },
      handler: (source, id) =>
        ASTRO.test(id) ? compile(new SourceFile(source, id.split('?')[0]!)) : undefined,
    },
  };

  // Imports the loop helper at the end of the compiled module. An import in the frontmatter would
  // reorder the CSS: see `provideHelper` in astro/target.ts.
  const helper: Plugin = {
    name: 'astro-directify:helper',
    enforce: 'post',
    transform: {
      filter: { id: /\.astro(\?|$)/ },
      handler: (code, id) =>
        ASTRO.test(id) && code.includes(`${BUILD_HELPER}(`)
          ? { code: `${code}\n${declareHelper(BUILD_HELPER, helperPath)}\n`, map: null }
          : undefined,
    },
  };

  const edited = new Set<string>();
  const dev: Plugin = {
    name: 'astro-directify:dev',
    apply: 'serve',
    enforce: 'pre',
    // After an edit to a `<style>`, Astro 5 compiles the result of `load` without running our
    // transform. This hook can go with support for Astro 5.
    load: (id) =>
      edited.delete(id) ? compile(new SourceFile(readFileSync(id, 'utf8'), id)) : undefined,
    // To detect an edit that changes only a `<style>`, Astro compares the new text with the text
    // that it last compiled. So it must see the new text after our rewrite. Tested with Astro
    // 7.5.1. This can go when Astro runs other plugins' transforms before it compares.
    handleHotUpdate: {
      order: 'pre',
      handler(context) {
        const { read, file: path, modules } = context;
        if (!ASTRO.test(path)) return;
        if (modules.length > 0) edited.add(path);
        context.read = async () => {
          const file = new SourceFile(await read(), path);
          // The transform that follows reports any error.
          return file.attempt(() => compile(file))?.code ?? file.text;
        };
      },
    },
  };

  const mdxSource: Plugin = {
    name: 'astro-directify:mdx-source',
    enforce: 'pre',
    transform: {
      order: 'pre',
      filter: { id: MDX },
      async handler(source, id) {
        if (!MDX.test(id) || !mayHaveDirective(source)) return undefined;
        // Import this lazily, so that a site with no directives in MDX never loads the Markdown
        // parser.
        const { findHidden } = await import('../mdx/hidden.ts');
        const file = new SourceFile(source, id);
        // Other problems are reported later, from the compiled file, after the project's plugins
        // have run.
        const edits = file.attempt(() => findHidden(file)) ?? [];
        report(
          `${id}?source`,
          file.warnings.filter(({ code }) => code === 'HIDDEN_CONTENT'),
        );
        return edits.length > 0
          ? toResult(splice({ start: 0, end: source.length }, edits), file)
          : undefined;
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
          this.parse(code) as Node,
          file,
          helperPath,
          relativePath(root, id),
        );
        report(id, file.warnings);
        return toResult(output, new SourceFile(code, id));
      },
    },
  };

  return [astro, helper, dev, mdxSource, mdx];
}
