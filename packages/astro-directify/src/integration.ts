import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration } from 'astro';
import type { Host } from './astro/host.ts';
import type { Diagnostic } from './errors.ts';
import { INTEGRATION_OPTIONS, checkOptions } from './options.ts';
import { findAstro } from './project/host.ts';
import { findUnsupported } from './project/unsupported.ts';
import { directifyPlugins } from './vite/plugins.ts';

// The attributes are inherited, so that a user can declare a stricter type without a conflict.
const TYPES = `import 'astro';

interface DirectifyAttributes {
  /** Renders the element if the value is truthy. */
  'd:if'?: unknown;
  /** Renders the element if the value is truthy and no earlier branch rendered. */
  'd:elseif'?: unknown;
  /** Renders the element if no earlier branch rendered. */
  'd:else'?: unknown;
  /** Renders the element for each item: \`item in items\` or \`(item, index) in items\`. */
  'd:for'?: unknown;
  /** Renders the element if the \`d:for\` before it rendered nothing. */
  'd:empty'?: unknown;
  /** Renders the first child whose \`d:case\` equals the value, or else its \`d:default\`. */
  'd:switch'?: unknown;
  /** Renders the element if the parent's \`d:switch\` equals one of these values: \`'a', 'b'\`. */
  'd:case'?: unknown;
  /** Renders the element if no \`d:case\` of the parent's \`d:switch\` matched. */
  'd:default'?: unknown;
  /** Declares variables for the element and its children: \`total = price * count\`. */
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
    // Only Astro 5 has this flag, and its default is false.
    reversesScripts: experimental?.preserveScriptOrder === false,
  };
}

const format = ({ message, frame }: Diagnostic): string => `${message}\n${frame}`;

/**
 * The Astro integration. It compiles `d:if`, `d:for`, `d:switch` and the other directives to plain
 * Astro, in `.astro` and `.mdx` files. An invalid directive fails the build.
 *
 * It has no options. If you pass one, it throws a `TypeError` with the code `INVALID_OPTION`.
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
