import { readFileSync } from 'node:fs';
import type { AstroConfig } from 'astro';
import type { Node } from '../core/ast.ts';
import { mayHaveDirective } from '../core/directives.ts';
import { helperPath } from '../core/helper.ts';
import { SourceFile } from '../core/source-file.ts';
import type { Diagnostic } from '../errors.ts';
import { rewriteCompiledMdx } from '../mdx/rewrite.ts';
import type { BuildCache } from './build-cache.ts';
import { compile, labelOf, toCompiled } from './compile.ts';
import type { Compiled, Job, Settings } from './compile.ts';

type Plugin = Extract<NonNullable<AstroConfig['vite']['plugins']>[number], { name: string }>;

/** Other queries ask for a file's styles and scripts, or for its text. */
const ASTRO = /^[^?]*\.astro(\?(?!(.*&)?(astro|raw|url|direct)(&|=|$)).*)?$/;
const MDX = /^[^?]*\.mdx$/;

export interface PluginOptions {
  settings: Settings;
  /** Only a build has one. */
  cache: BuildCache | undefined;
  warn(warning: Diagnostic): void;
}

export function directifyPlugins({ settings, cache, warn }: PluginOptions): Plugin[] {
  const jobFor = (source: string, path: string): Job => ({ source, path, settings });

  // Each of Vite's environments transforms a file again.
  const warned = new Map<string, string>();
  function finish(
    path: string,
    compiled: Compiled | undefined,
  ): Omit<Compiled, 'warnings'> | undefined {
    if (!compiled) return undefined;
    const { warnings, ...result } = compiled;
    const text = JSON.stringify(warnings);
    if (warned.get(path) !== text) warnings.forEach(warn);
    warned.set(path, text);
    return result;
  }

  const astro: Plugin = {
    name: 'astro-directify',
    enforce: 'pre',
    configResolved({ command, build }) {
      settings = { ...settings, wantsMap: command === 'serve' || !!build.sourcemap };
    },
    buildEnd: () => cache?.save(),
    transform: {
      // Astro's own plugin is `pre` too, and earlier in the list.
      order: 'pre',
      filter: { id: /\.astro(\?|$)/ },
      handler(source, id) {
        if (!ASTRO.test(id) || !mayHaveDirective(source)) return undefined;
        const job = jobFor(source, id.split('?')[0]!);
        return finish(job.path, cache ? cache.compile(job) : compile(job));
      },
    },
  };

  const edited = new Set<string>();
  const dev: Plugin = {
    name: 'astro-directify:dev',
    apply: 'serve',
    enforce: 'pre',
    // After a style is edited, Astro 5 compiles what `load` gives, with no transform.
    load: (id) =>
      edited.delete(id) ? finish(id, compile(jobFor(readFileSync(id, 'utf8'), id))) : undefined,
    // To tell that only a style changed, Astro compares the new text with what it last compiled.
    handleHotUpdate: {
      order: 'pre',
      handler(context) {
        const { read, file, modules } = context;
        if (!ASTRO.test(file)) return;
        if (modules.length > 0) edited.add(file);
        context.read = async () => {
          const source = await read();
          try {
            return compile(jobFor(source, file))?.code ?? source;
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
          labelOf(settings.root, id),
        );
        return output
          ? finish(
              id,
              toCompiled(output, new SourceFile(code, id), file.warnings, settings.wantsMap),
            )
          : undefined;
      },
    },
  };

  return [astro, dev, mdx];
}
