import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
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

/** Compiles `d:if`, `d:for`, `d:switch` and their companions to plain Astro. */
export function directifyIntegration(): AstroIntegration {
  return {
    name: 'astro-directify',
    hooks: {
      'astro:config:setup'({ config, updateConfig, logger }) {
        const plugins = directifyPlugins({
          root: fileURLToPath(config.root),
          cacheFile: fileURLToPath(new URL('astro-directify.json', config.cacheDir)),
          // Only Astro 5 has this flag, and it is false until it is set.
          reversesScripts:
            (config.experimental as Record<string, unknown> | undefined)?.preserveScriptOrder ===
            false,
          compressesHtml: config.compressHTML === true,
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
