import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration } from 'astro';
import type { Host } from './astro/host.ts';
import type { Diagnostic } from './errors.ts';
import { INTEGRATION_OPTIONS, checkOptions } from './options.ts';
import { findAstro } from './project/host.ts';
import { findUnsupported } from './project/unsupported.ts';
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
  /** Names values for the element and its children: \`total = price * count\`. */
  'd:let'?: unknown;
  /** Renders the children without the element if the value is falsy. */
  'd:wrap'?: unknown;
}

declare module 'astro' {
  interface AstroBuiltinAttributes extends DirectifyAttributes {}
}
`;

function hostOf(config: AstroConfig): Host {
  const experimental = config.experimental as Record<string, unknown> | undefined;
  return {
    major: findAstro(fileURLToPath(config.root))?.major,
    compressHTML: config.compressHTML,
    // Only Astro 5 has this flag, and it is false until it is set.
    reversesScripts: experimental?.preserveScriptOrder === false,
  };
}

const format = ({ message, frame }: Diagnostic): string => `${message}\n${frame}`;

/**
 * Compiles `d:if`, `d:for`, `d:switch` and their companions to plain Astro. It has no options.
 *
 * @example
 * ```js
 * import directify from 'astro-directify';
 * import { defineConfig } from 'astro/config';
 *
 * export default defineConfig({ integrations: [directify()] });
 * ```
 */
export function directifyIntegration(options?: Record<string, never>): AstroIntegration {
  checkOptions(options, INTEGRATION_OPTIONS);
  let host: Host = {};
  return {
    name: 'astro-directify',
    hooks: {
      'astro:config:setup'({ config, updateConfig, logger }) {
        const plugins = directifyPlugins({
          root: fileURLToPath(config.root),
          host: () => host,
          warn: (warning) => logger.warn(format(warning)),
        });
        updateConfig({ vite: { plugins } });
      },
      'astro:config:done'({ config, injectTypes, logger }) {
        host = hostOf(config);
        injectTypes({ filename: 'types.d.ts', content: TYPES });
        for (const warning of findUnsupported(fileURLToPath(config.srcDir))) {
          logger.warn(format(warning));
        }
      },
    },
  };
}
