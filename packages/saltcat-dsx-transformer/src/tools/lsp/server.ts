import {
  createConnection,
  createServer,
  createTypeScriptProject,
} from '@volar/language-server/node.js';
import type {
  IScriptSnapshot,
  LanguagePlugin,
  LanguageServicePlugin,
} from '@volar/language-server';
import type * as TS from 'typescript';
import { create as typeScriptServices } from 'volar-service-typescript';
import type { URI } from 'vscode-uri';
import { DEFAULTS, loadTypeScript } from '../../check/typescript.ts';
import { dsxDiagnostics } from './diagnostics.ts';
import { DSXDocument } from './document.ts';

/** Serves the Language Server Protocol on standard input and output, until the editor ends it. */
export function startLanguageServer(): void {
  const ts = loadTypeScript(process.cwd());
  const connection = createConnection();
  const server = createServer(connection);

  const files = new Map<string, URI>();
  const project = createTypeScriptProject(
    ts,
    undefined,
    ({ configFileName, projectHost, uriConverter }) => {
      const configured = projectHost.getCompilationSettings.bind(projectHost);
      projectHost.getCompilationSettings = () =>
        compilerOptions(ts, configFileName ? configured() : undefined);
      const open = (uri: URI, snapshot: IScriptSnapshot, previous?: DSXDocument): DSXDocument => {
        files.set(String(uri), uri);
        return new DSXDocument(uriConverter.asFileName(uri), snapshot, previous);
      };
      return { languagePlugins: [dsxLanguage(ts, open)] };
    },
  );

  // The two packages may each have their own patch release of Volar's types.
  const services = typeScriptServices(ts) as unknown as LanguageServicePlugin[];
  connection.onInitialize((parameters) =>
    server.initialize(parameters, project, [
      ...services.map(forShadows),
      dsxDiagnostics(ts, () => [...files.values()]),
    ]),
  );
  connection.onInitialized(() => {
    server.initialized();
    void server.fileWatcher.watchFiles(['**/*.{dsx,ts,tsx,mts,cts,js,jsx,mjs,cjs,json}']);
  });
  connection.onShutdown(() => server.shutdown());
  connection.listen();
}

/** The options that `dsx check` would use. */
function compilerOptions(
  ts: typeof TS,
  configured: TS.CompilerOptions | undefined,
): TS.CompilerOptions {
  const { options: defaults } = ts.convertCompilerOptionsFromJson(DEFAULTS, '');
  if (!configured) return { ...defaults, allowNonTsExtensions: true };
  const { jsx, module, moduleResolution } = defaults;
  // With Node's module resolution, TypeScript treats a file with an unknown extension as CommonJS.
  const kind = configured.module ?? ts.ModuleKind.None;
  const followsNode = kind >= ts.ModuleKind.Node16 && kind <= ts.ModuleKind.NodeNext;
  return { jsx, ...configured, ...(followsNode && { module, moduleResolution }) };
}

function dsxLanguage(
  ts: typeof TS,
  open: (uri: URI, snapshot: IScriptSnapshot, previous?: DSXDocument) => DSXDocument,
): LanguagePlugin<URI, DSXDocument> {
  const isDSX = (uri: URI): boolean => uri.path.endsWith('.dsx');
  return {
    getLanguageId: (uri) => (isDSX(uri) ? 'dsx' : undefined),
    // Go by the file name, because an editor may set the language to TSX to get its highlighting.
    createVirtualCode: (uri, _languageId, snapshot) =>
      isDSX(uri) ? open(uri, snapshot) : undefined,
    updateVirtualCode: (uri, previous, snapshot) => open(uri, snapshot, previous),
    typescript: {
      extraFileExtensions: [
        { extension: 'dsx', isMixedContent: true, scriptKind: ts.ScriptKind.Deferred },
      ],
      getServiceScript: (root) => ({
        code: root.embeddedCodes![0]!,
        extension: '.tsx',
        scriptKind: ts.ScriptKind.TSX,
      }),
    },
  };
}

/**
 * Turns off TypeScript's formatting, which is Prettier's job, and removes generated names from
 * completions.
 */
function forShadows(plugin: LanguageServicePlugin): LanguageServicePlugin {
  return {
    ...plugin,
    capabilities: {
      ...plugin.capabilities,
      documentFormattingProvider: undefined,
      documentOnTypeFormattingProvider: undefined,
    },
    create(context) {
      const service = plugin.create(context);
      const complete = service.provideCompletionItems?.bind(service);
      const define = service.provideDefinition?.bind(service);
      if (!complete || !define) return service;
      return {
        ...service,
        // Return only the name's range. The whole declaration may end in generated code, and simple
        // clients receive only `targetRange`.
        async provideDefinition(...request) {
          const links = await define(...request);
          return links?.map((link) => ({ ...link, targetRange: link.targetSelectionRange }));
        },
        async provideCompletionItems(...request) {
          const list = await complete(...request);
          return (
            list && { ...list, items: list.items.filter(({ label }) => !label.includes('_dsx')) }
          );
        },
      };
    },
  };
}
