import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration } from 'astro';
import { findAstro } from './host.ts';
import { openBuildCache } from './vite/build-cache.ts';
import type { Settings } from './vite/compile.ts';
import { directifyPlugins } from './vite/plugins.ts';

// Inherited, so that a narrower declaration of the user's own overrides these and does not clash.
const TYPES = `import 'astro';

interface DirectifyAttributes {
  /** Renders the element if the value is truthy. */
  'd:if'?: unknown;
  'd:elseif'?: unknown;
  'd:else'?: unknown;
  /** Renders the element for each item: \`item in items\` or \`(item, index) in items\`. */
  'd:for'?: unknown;
  /** Renders the element if the \`d:for\` before it rendered nothing. */
  'd:empty'?: unknown;
  /** Renders the first child whose \`d:case\` equals the value, or else its \`d:default\`. */
  'd:switch'?: unknown;
  'd:case'?: unknown;
  'd:default'?: unknown;
}

declare module 'astro' {
  interface AstroBuiltinAttributes extends DirectifyAttributes {}
}
`;

function settingsOf(config: AstroConfig): Settings {
  const root = fileURLToPath(config.root);
  const experimental = config.experimental as Record<string, unknown> | undefined;
  return {
    root,
    // Only Astro 5 has this flag, and it is false until it is set.
    reversesScripts: experimental?.preserveScriptOrder === false,
    trimsBlanks: config.compressHTML === true && (findAstro(root)?.major ?? 7) < 7,
    // A guess, until Vite has settled its own config.
    wantsMap: !!config.vite.build?.sourcemap,
  };
}

/** Compiles `d:if`, `d:for`, `d:switch` and their companions to plain Astro. */
export function directifyIntegration(): AstroIntegration {
  return {
    name: 'astro-directify',
    hooks: {
      'astro:config:setup'({ command, config, updateConfig, logger }) {
        const settings = settingsOf(config);
        const cacheFile = fileURLToPath(new URL('astro-directify.json', config.cacheDir));
        const plugins = directifyPlugins({
          settings,
          cache:
            command === 'build'
              ? openBuildCache(cacheFile, fileURLToPath(config.srcDir), settings)
              : undefined,
          warn: ({ message, frame }) => logger.warn(`${message}\n${frame}`),
        });
        updateConfig({ vite: { plugins } });
      },
      'astro:config:done'({ injectTypes }) {
        injectTypes({ filename: 'types.d.ts', content: TYPES });
      },
    },
  };
}
