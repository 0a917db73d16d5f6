import type { Problem } from './errors.ts';

// Browsers load this file too. Keep each table a plain object, so that a bundler can drop the unused ones.

function show(value: unknown): string {
  if (typeof value === 'string') return `'${value.slice(0, 60)}'`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) {
    return `[${value
      .slice(0, 5)
      .map((item) => (Array.isArray(item) ? '[…]' : show(item)))
      .join(', ')}]`;
  }
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export const optionErrors = {
  exclusive: (first: string, second: string, origin: string): string =>
    `The options \`${first}\` and \`${second}\`${origin} cannot be used together.`,
  notFunction: (argument: string, value: unknown): string =>
    `${argument} must be a function. It is ${show(value)}.`,
  unknown: (path: string[], origin: string, choices: string[]): string =>
    `Unknown option \`${path.join('.')}\`${origin}. The options there are ${choices.join(', ')}.`,
  wrong(path: string[], origin: string, expected: string, value: unknown): string {
    const subject = path.length > 0 ? `The option \`${path.join('.')}\`` : 'The options';
    return `${subject}${origin} must be ${expected}. It is ${show(value)}.`;
  },
};

export const runtimeErrors = {
  actionFailed: (endpoint: string, reason: string): string =>
    `The action that was sent to ${endpoint} failed: ${reason}.`,
  inputNotData: (path: string, reason: string): string =>
    `An action takes data or a FormData, and \`input${path}\` is neither: ${reason}.${path ? '' : ' If it is an event, write a handler that passes data, as in onClick={() => save({})}.'}`,
  fileUpload: (field: string): string =>
    `The form field ${show(field)} is a file, and actions do not upload files. Post it to a route of your own.`,
  notSchema: (value: unknown): string =>
    `The first argument of action must be a Standard Schema, such as one from Zod or Valibot. It is ${show(value)}.`,
  noPlaceholder: (): string =>
    'The HTML template has no <!--app--> comment, so the rendered page has nowhere to go. Write <div id="root"><!--app--></div>.',
  hidden: (): string => "Server code failed. Its error is this one's cause.",
  renderedQuote: (): string =>
    'JSX in phase code is rendered later, by the client, so it cannot be rendered to a string here. Move the JSX to a .tsx module and import that.',
  propNotData: (path: string, reason: string): string =>
    `Server code reads \`props${path}\`, which is not data: ${reason}.`,
  fetch: (endpoint: string, reason: string): string =>
    `Cannot get server values from ${endpoint}: ${reason}.`,
  timedOut: (place: string, limit: number): string =>
    `${place}: The server code timed out: it did not finish within the time limit of ${limit} ms.`,
  neverSettles: (passes: number): string =>
    `The page still needs new server values after ${passes} renders. A prop that server code reads probably changes on each one, as Date.now() would.`,
  renderedLate: (): string =>
    'A component with server code was rendered after renderWithValues had returned, so its values cannot be in the page. Use streamWithValues for a stream.',
  lostRequest: (): string =>
    "React 19's react-dom/server.browser loses track of the request when it resumes a stream. Import renderToReadableStream from react-dom/server.edge.",
  notStream: (): string =>
    'The render function of streamWithValues must give a ReadableStream, as renderToReadableStream does. For renderToString, use renderWithValues.',
  tooManyLoads: (limit: number): string =>
    `The page has run server code ${limit} times. A prop that server code reads probably changes on each render, as Date.now() would.`,
  badRedirect: (location: string): string =>
    `Server code redirected to ${show(location)}. A redirect must lead to a path, or to an http or https URL.`,
  cannotWait: (): string =>
    'A component with server code needs its values, and renderToString cannot wait for them. Render it through renderWithValues(request, () => renderToString(…)), from saltcat-dsx-transformer/server.',
};

const ASSET_ADVICE =
  'A style or an asset works in JSX, if it is imported at the top of the file and named as in {styles.row} or {styles[kind]}.';

/** The compiler's errors, each with its code. */
export const problems = {
  syntax: (message: string) => ['DSX_SYNTAX', message],
  encoding: () => ['DSX_SYNTAX', 'This byte is not UTF-8. Save the file as UTF-8.'],
  tooLong: (limit: number) => [
    'DSX_LIMIT',
    `The file is longer than ${limit} characters. Split it, or load its data in compile code.`,
  ],
  tooLargeForHeap: () => [
    'DSX_LIMIT',
    "The file would not fit in Node's heap. Split it, or raise --max-old-space-size.",
  ],
  tooDeep: () => ['DSX_LIMIT', 'The code is nested too deeply. Move parts of it into variables.'],
  tooAmbiguous: () => [
    'DSX_LIMIT',
    'Too many nested constructs here could be either types or expressions. Move some into variables.',
  ],

  rootsBesideDefault: () => [
    'DSX_ROOTS',
    "Top-level JSX and blocks that return a value already form this file's default export. Remove them, or remove `export default`.",
  ],
  serverWithoutComponent: () => [
    'DSX_ROOTS',
    'A file with server code must render through roots or through `export default function`.',
  ],

  serverInPhase: (outer: string) => [
    'DSX_PLACEMENT',
    `Server code cannot stand inside ${outer} code. Move it to a block of its own at top level.`,
  ],
  serverMisplaced: () => [
    'DSX_PLACEMENT',
    'Server code stands only at top level or unconditionally in a root, because its value is sent whether or not this code runs. Move any condition into the server code. For a function, declare the value in a top-level block.',
  ],
  valueUnused: () => [
    'DSX_PLACEMENT',
    'Nothing receives this value. Use the marker as an expression, as in `const value = #compile 1 + 1`.',
  ],
  hookOutside: (name: string) => [
    'DSX_PLACEMENT',
    `\`${name}\` works only in a component, and this statement runs once, when the module loads. Move it and the top-level JSX into \`export default function (props)\`.`,
  ],
  actionMisplaced: () => [
    'DSX_PLACEMENT',
    'An action must be a named `const` at the top level of a server block, as in `const add = action(schema, run)`, with `action` imported by name.',
  ],
  actionWithoutServer: () => [
    'DSX_PLACEMENT',
    'An action needs a server, and `serverEnabled` is false.',
  ],
  actionCalled: (name: string) => [
    'DSX_PLACEMENT',
    `\`${name}\` is an action, so only client code can call it. Move the work that server code shares into a plain function.`,
  ],
  useServer: () => [
    'DSX_PLACEMENT',
    "'use server' has no effect in DSX, and an inline function in server JSX is sent to the browser. Declare `const name = action(schema, run)` in the block, with `action` from saltcat-dsx-transformer/server.",
  ],
  compileOnly: () => ['DSX_PLACEMENT', '`dsx.ref` and `dsx.watch` work only in compile code.'],
  dynamicRequire: () => [
    'DSX_PLACEMENT',
    'In server code `require` takes one string literal, so that it can be bundled. Use `await import()` for a computed name.',
  ],

  ambiguous: (name: string, lines: number[]) => [
    'DSX_SCOPE',
    `\`${name}\` is ambiguous: it is declared on lines ${lines.join(' and ')}. Rename one of them.`,
  ],
  laterPhase: (name: string, reader: string, owner: string, line: number) => [
    'DSX_SCOPE',
    `\`${name}\` is a ${owner} variable (line ${line}), so it does not exist yet when ${reader} code runs: a phase cannot read a later phase's variables. Declare it in a ${reader} block, or import it.`,
  ],
  beforeBlock: (name: string, line: number) => [
    'DSX_SCOPE',
    `\`${name}\` is used before the block that declares it (line ${line}). Move the block up.`,
  ],
  capturedLocal: (name: string) => [
    'DSX_SCOPE',
    `A nested compile block runs once, before the code around it, so it cannot read \`${name}\`.`,
  ],
  assignedLater: (name: string, owner: string) => [
    'DSX_SCOPE',
    `\`${name}\` belongs to ${owner} code, and a later phase cannot assign to it. Copy it into a variable.`,
  ],
  serverOutsideRoot: (name: string) => [
    'DSX_SCOPE',
    `\`${name}\` is a server value and differs by request, so only the file's default component can read it. Pass it on as a prop.`,
  ],
  outOfReach: (name: string, line: number) => [
    'DSX_SCOPE',
    `This value holds JSX that names \`${name}\` (line ${line}), which is not in scope here.`,
  ],

  noRequest: (name: string, phase: string) => [
    'DSX_PROPS',
    phase === 'compile'
      ? `\`${name}\` does not exist at build time, when compile code runs.`
      : `\`${name}\` does not exist at build time, when server code runs with \`serverEnabled: false\`.`,
  ],
  propsOutside: () => [
    'DSX_PROPS',
    '`props` exists only in top-level JSX and in server code. This statement runs once, when the module loads. Read `props.name` in the JSX, or write the component as `export default function (props)`.',
  ],
  wholeProps: () => [
    'DSX_PROPS',
    'Server code reads props one by one, as `props.name` or `const { name } = props`, so that the browser sends only those.',
  ],

  cannotCross: (reason: string, line?: number) => [
    'DSX_CROSSING',
    line === undefined ? reason : `${reason} It is declared on line ${line}.`,
  ],
  holeCannotCross: (reason: string) => [
    'DSX_CROSSING',
    `${reason} In quoted JSX, only tags and inline functions stay client code.`,
  ],

  threw: (phase: string, message: string) => [
    'DSX_PHASE_FAILED',
    `The ${phase} code threw: ${message}`,
  ],
  timedOut: (what: string, limit: number) => [
    'DSX_TIMEOUT',
    `The ${what} timed out: it did not finish within the time limit of ${limit} ms. Look for an endless loop, or raise the \`timeout\` option.`,
  ],
  cannotWait: (what: string) => [
    'DSX_ASYNC',
    `${what} is async, and the synchronous transformDSX cannot wait for it. Use transformDSXAsync, or move it to dsx.config.js.`,
  ],
  handlerThrew: (phase: string, message: string) => [
    'DSX_HANDLER',
    `A ${phase} handler threw: ${message}`,
  ],
  handlerSyntax: (message: string) => [
    'DSX_SYNTAX',
    `What a phase handler returned for this code does not parse: ${message}`,
  ],
  handlerResult: (phase: string, type: string) => [
    'DSX_HANDLER',
    `A ${phase} handler returned ${type}. It must return the code as a string.`,
  ],

  notText: (type: string) => ['DSX_OPTIONS', `The code must be a string, but its type is ${type}.`],
  notNode: () => ['DSX_OPTIONS', 'generateCode takes a node, such as the result of parseDSX.'],
  unknownPhase: (phase: string) => [
    'DSX_OPTIONS',
    `Unknown phase '${phase}'. The phases are 'compile' and 'server'.`,
  ],
  notHandler: (type: string) => [
    'DSX_OPTIONS',
    `A phase handler must be a function. Its type is ${type}.`,
  ],
  unreadable: (filename: string, reason: string) => [
    'DSX_OPTIONS',
    `Cannot read ${filename}: ${reason}`,
  ],
  config: (path: string, reason: string) => ['DSX_CONFIG', `Cannot load ${path}: ${reason}`],
  noProject: (path: string) => ['DSX_CONFIG', `There is no project at ${path}.`],
  noTypeScript: () => [
    'DSX_CONFIG',
    'dsx check and dsx lsp need the JavaScript API of TypeScript 5.9 or 6. This installs it beside TypeScript 7: npm install -D @typescript/typescript6',
  ],
  noVolar: () => [
    'DSX_CONFIG',
    'dsx lsp needs two more packages: npm install -D @volar/language-server volar-service-typescript',
  ],
  unsupportedPrettier: (version: string) => [
    'DSX_CONFIG',
    `Prettier ${version} prints code in a way that the DSX plugin does not know. Use Prettier 3.10.`,
  ],
  unsupportedParser: (missing: string[]) => [
    'DSX_CONFIG',
    `The installed acorn and @sveltejs/acorn-typescript lack ${missing.join(', ')}. saltcat-dsx-transformer needs the exact versions in its package.json: remove any override of them, and install again.`,
  ],
  serverModule: (chain: string[]) => [
    'DSX_SERVER_MODULE',
    `Client code imports a module that is only for the server:\n  ${chain.join('\n  imports ')}\nUse its exports only in phase code. Inline functions in server JSX are client code. Move anything that the client needs to another module.`,
  ],
  noServerEntry: (path: string) => [
    'DSX_CONFIG',
    `The default export of ${path} must be a function from a Request to a Response, such as the result of createApp.`,
  ],
  notBuilt: (path: string) => ['DSX_CONFIG', `${path} does not exist. Run \`vite build\` first.`],
  sourceRequest: (file: string) => [
    'DSX_SOURCE_REQUEST',
    `The source of ${file} holds its phase code, so it cannot be sent to a browser as text or as an asset.`,
  ],
} satisfies Record<string, (...details: never[]) => Problem>;

/** What the worker throws inside phase code. It reaches the user as the cause of a located error. */
export const phaseErrors = {
  noModule: (specifier: string, from: string) => `Cannot find module '${specifier}' from ${from}`,
  noExport: (specifier: string, name: string) => `'${specifier}' has no export named '${name}'`,
  notCode: (path: string) =>
    `${path} is not JavaScript, TypeScript or JSON, so it cannot be loaded at build time. ${
      path.endsWith('.dsx')
        ? 'Use it as a tag, or through dsx.ref.'
        : `Read it with node:fs, or import it with ?raw. ${ASSET_ADVICE}`
    }`,
  query: (specifier: string) =>
    `Only the bundler can load '${specifier}': build-time code knows no query but ?raw. ${ASSET_ADVICE}`,
  json: (path: string, reason: string) => `${path} is not valid JSON: ${reason}`,
  syntax: (path: string, reason: string, hasDecorators: boolean) =>
    `${path}: ${reason}${hasDecorators ? '. Decorators need TypeScript, with experimentalDecorators in tsconfig.json.' : ''}`,
  topLevelAwait: (path: string) =>
    `${path} has a top-level await, so it cannot be required. Import it.`,
  globPattern: (pattern: string) => `The glob '${pattern}' must start with ./, ../ or /.`,
  refTarget: () => "dsx.ref takes a module's path, as in dsx.ref('./Home.tsx').",
  watchTarget: () => "dsx.watch takes a path or a file URL, as in dsx.watch('./hero.png').",
  contextArguments: (name: string) =>
    `The context function ${name} runs in another thread, and takes only data.`,
  contextChanged: (name: string) =>
    `The context's ${name} lives in another thread, and cannot be changed.`,
} satisfies Record<string, (...details: never[]) => string>;

export const notices = {
  privateFile: () => 'This file is for the server or the build, and no client code imports it.',
  unsharedVariable: (name: string, reader: string, setter: string) =>
    `${reader} reads process.env.${name}, which only ${setter} sets. A file's changes to process.env are not visible to other files, so the value is undefined. Set it in dsx.config.js.`,
  needsServer: (endpoint: string) =>
    `This app has server code, so its pages post to ${endpoint}. \`vite preview\` and static hosts cannot answer that: name a server entry in the plugin's \`server\` option, serve it with createHandler from a server build, or set \`serverEnabled: false\`.`,
} satisfies Record<string, (...details: never[]) => string>;

/** Why a file's build-time code runs, for `NODE_DEBUG=dsx`. */
export const reruns = {
  first: 'no earlier run is cached',
  code: 'its build-time code changed',
  context: 'its context changed',
  env: 'import.meta.env changed',
  input: (aspect: string, path: string): string => `${path} changed (${aspect})`,
  volatile: (event = 'cannot be checked'): string => `its last run ${event}`,
};
