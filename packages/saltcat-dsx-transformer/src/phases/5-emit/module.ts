import type { DSXNode } from '../../syntax/ast.ts';
import { isMarker, isMarkup } from '../../syntax/nodes.ts';
import { Editor, join } from '../../text/code.ts';
import type { Code } from '../../text/code.ts';
import type { Analysis } from '../3-analyze/model.ts';
import { defaultFunction, findDefaultExport } from '../3-analyze/placement.ts';
import { componentName, importAs } from '../shared/names.ts';
import { declaration, valuesIn } from '../shared/values.ts';
import type { Values } from '../shared/values.ts';
import { dropLeadingComments } from './comments.ts';
import { Crossings } from './crossings.ts';
import { commentedPragmas, gap, pruneImports, serverAssets } from './imports.ts';
import { ServerProgram, sentUnits } from './server-program.ts';
import { Templates } from './templates.ts';

const PACKAGE = 'saltcat-dsx-transformer';

export interface ModuleSettings {
  target: 'browser' | 'node' | 'universal';
  serverEnabled: boolean;
  pragmas: string[];
  framework: 'react' | 'preact';
  /** The module's id, which is the same in every build of this version of the file. */
  id: string;
  /** The file's path from the project's root. */
  path: string;
  timeout: number;
  /** Whether to fetch server values before a hot update is applied. */
  hot: boolean;
  endpoint: string | undefined;
  /**
   * Returns an expression for the named entries of the server's context, leaving out any that are
   * not data.
   */
  writeContext(names: Set<string>): string;
}

/** Writes a file's output as TSX. Server code is in it only if `writeServer` puts it there. */
export class ModuleWriter {
  readonly code: Code;
  /** What the server code imports. */
  readonly serverImports: string[] = [];
  readonly #analysis: Analysis;
  readonly #values: Values;
  readonly #settings: ModuleSettings;
  /** The default export is hoisted, so what it needs must come before the file's own statements. */
  readonly #prelude: Code[] = [];
  readonly #editor = new Editor();
  readonly #templates: Templates;
  readonly #crossings: Crossings;

  constructor(analysis: Analysis, values: Values, settings: ModuleSettings) {
    const editor = this.#editor;
    const { program, roots, units, source } = analysis;
    const { serverEnabled } = settings;
    this.#analysis = analysis;
    this.#values = values;
    this.#settings = settings;
    this.#templates = new Templates(analysis, editor, values.refs, serverEnabled);
    const pragmas = [...settings.pragmas, ...commentedPragmas(program)];
    this.#crossings = new Crossings(analysis, editor, this.#templates, values.client, {
      serverEnabled,
      // With a pragma, the user supplies the fragment and may have none, so we cannot add one.
      mayAddFragments: pragmas.length === 0,
    });
    if (units.length > 0) pruneImports(analysis, editor, pragmas);
    dropLeadingComments(analysis, editor);

    const isServed = serverEnabled && units.some(({ phase }) => phase === 'server');
    const exported = findDefaultExport(program);
    const moved = isServed ? exported : undefined;
    const component = isServed ? this.#writeServed(moved) : exported ? '' : this.#writePlain();

    // Constants come after the directives and imports, and before any code that could read them.
    const first = program.body.find(
      (node) => node.type !== 'ImportDeclaration' && !('directive' in node),
    );
    const head = { start: 0, end: first?.start ?? source.text.length };
    const body: Code[] = [];
    let done = head.end;
    for (const statement of program.body) {
      if (!roots.has(statement) && statement !== moved && statement.type !== 'PhaseBlock') continue;
      body.push(editor.copy({ start: done, end: statement.start }), gap(analysis.prefix));
      done = statement.end;
    }
    body.push(editor.copy({ start: done, end: source.text.length }));
    const added = [...this.#prelude, ...this.#templates.hoisted, ...this.#crossings.constants];
    this.code = [editor.copy(head), added.length > 0 ? '\n' : '', added, body, '\n', component];
  }

  #writeRoots(): Code {
    const { roots, units, moduleScope, prefix } = this.#analysis;
    const unitOf = new Map<DSXNode, (typeof units)[number]>(units.map((unit) => [unit.node, unit]));
    const children = [...roots].flatMap((root) => {
      const node = root.type === 'ExpressionStatement' ? root.expression : root;
      if (!isMarker(node)) return [{ code: this.#editor.copy(node), isElement: isMarkup(node) }];
      return this.#crossings
        .valuesOf(unitOf.get(node)!)
        .map((code) => ({ code, isElement: false }));
    });
    if (children.length === 0) return 'null';
    // React 18 and Preact both render `undefined` as nothing.
    if (children.length === 1) return ['(', children[0]!.code, ')'];
    const [pragma, fragment = ''] = this.#settings.pragmas;
    if (/^[\w$]+$/.test(fragment) && !moduleScope.bindings?.has(fragment)) {
      // The user wrote no fragment, so its factory may be undefined. In that case, return the roots
      // as an array.
      const body = `typeof ${fragment} === 'undefined' ? ${prefix}Roots : ${pragma}(${fragment}, null, ...${prefix}Roots)`;
      const items = children.map(({ code }): Code => ['(', code, ')']);
      return [`((...${prefix}Roots) => ${body})(`, join(items, ', '), ')'];
    }
    return [
      '<>',
      children.map(({ code, isElement }) => (isElement ? code : ['{', code, '}'])),
      '</>',
    ];
  }

  #writePlain(): Code {
    if (this.#analysis.roots.size === 0) return '';
    return [
      `export default function ${this.#freshName()}(props) {\nreturn `,
      this.#writeRoots(),
      ';\n}\n',
    ];
  }

  #freshName(): string {
    return this.#crossings.names.fresh(componentName(this.#analysis.source.filename));
  }

  /**
   * Writes two components. The outer one gets the server values, and renders the inner one once it
   * has them.
   */
  #writeServed(exported: DSXNode | undefined): Code {
    const analysis = this.#analysis;
    const settings = this.#settings;
    const crossings = this.#crossings;
    const $ = analysis.prefix;
    const own = defaultFunction(exported);
    const name = (own?.type === 'FunctionDeclaration' && own.id?.name) || this.#freshName();
    const view = crossings.names.fresh(`${name}View`);
    const runtime = `${PACKAGE}/${settings.framework}`;
    const description = {
      id: settings.id,
      props: [...analysis.props],
      local: settings.target !== 'browser',
      endpoint: settings.endpoint,
    };
    const [templates, isLocal] = this.#writeTemplates();
    const received =
      crossings.received.length > 0 ? `const [${crossings.received.join(', ')}] = ` : '';
    const server = new ServerProgram(analysis, this.#values.server, settings.path);
    this.serverImports.push(...server.specifiers);
    // A bundler drops a CSS module or an image that nothing refers to, so the module's description
    // refers to them.
    const assets = serverAssets(analysis);
    const props = own ? `${$}Props` : 'props';

    this.#prelude.push(
      importAs('useServed', `${$}UseServed`, runtime),
      importAs('useValues', `${$}UseValues`, runtime),
      assets.imports,
      declaration(
        [`${$}Module`],
        assets.names.length > 0
          ? `{ ...${JSON.stringify(description)}, assets: [${assets.names.join(', ')}] }`
          : JSON.stringify(description),
      ),
      settings.target === 'node' ? this.#writeServer(server) : '',
    );
    return [
      `function ${view}({ props: ${props}, payload: ${$}Payload }) {\n`,
      [
        `const ${$}Values = ${$}UseValues(${$}Payload, { `,
        templates,
        `}, ${isLocal ? props : 'null'});\n`,
      ],
      received && `${received}${$}Values[${sentUnits(analysis).length}];\n`,
      ['return ', own ? ['(', this.#writeOwn(own), `)(${props})`] : this.#writeRoots(), ';\n}\n'],
      `export default function ${name}(${$}Props) {\n`,
      `const ${$}Served = ${$}UseServed(${$}Module, ${$}Props);\n`,
      `return ${$}Served ? <${view} props={${$}Served.props} payload={${$}Served.payload} /> : null;\n}\n`,
      settings.hot
        ? `${importAs('refresh', `${$}Refresh`, runtime)}await ${$}Refresh(${$}Module);\n`
        : '',
    ];
  }

  /**
   * Returns the user's function without its name, because that name must still refer to the whole
   * component.
   */
  #writeOwn(own: DSXNode): Code {
    if (own.type === 'FunctionDeclaration' && own.id) this.#editor.replace(own.id, () => '');
    return this.#editor.copy(own);
  }

  /**
   * Returns a table of every template that a payload may refer to, and whether any of them uses the
   * component's own variables.
   */
  #writeTemplates(): [Code, boolean] {
    const analysis = this.#analysis;
    const templates = this.#templates;
    const compiled = valuesIn(this.#values.server);
    const quotes = new Set([
      ...analysis.quotes.filter(({ phase }) => phase === 'server').map(({ index }) => index),
      ...compiled.flatMap(({ quotes }) => quotes),
    ]);
    const entries = [...quotes].map((index): Code => {
      const offset = analysis.quotes[index]!.node.start;
      return [`${index}: `, templates.quote(index, analysis.rootScope, offset), ', '];
    });
    for (const index of new Set(compiled.flatMap(({ refs }) => refs))) {
      entries.push(`ref${index}: () => ${templates.ref(index)}, `);
    }
    return [entries, [...quotes].some((index) => templates.isLocal(index))];
  }

  #writeServer(server: ServerProgram): Code {
    const $ = this.#analysis.prefix;
    const { timeout, writeContext } = this.#settings;
    return [
      importAs('defineServerCode', `${$}Define`, `${PACKAGE}/server`),
      server.imports,
      `${$}Define(${$}Module, { timeout: ${timeout}, context: () => (${writeContext(server.free.server)}), run: `,
      server.code,
      ' });\n',
    ];
  }
}
