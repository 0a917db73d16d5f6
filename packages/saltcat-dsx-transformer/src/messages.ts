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
    `The options \`${first}\` and \`${second}\`${origin} cannot be used together. Remove one of them.`,
  notFunction: (argument: string, value: unknown): string =>
    `${argument} must be a function. It is ${show(value)}.`,
  unknown: (path: string[], origin: string, choices: string[]): string =>
    `Unknown option \`${path.join('.')}\`${origin}. The valid options are ${choices.join(', ')}.`,
  wrong(path: string[], origin: string, expected: string, value: unknown): string {
    const subject = path.length > 0 ? `The option \`${path.join('.')}\`` : 'The options';
    return `${subject}${origin} must be ${expected}. It is ${show(value)}.`;
  },
};

export const runtimeErrors = {
  actionFailed: (endpoint: string, reason: string): string =>
    `The action that was sent to ${endpoint} failed: ${reason}.`,
  tooLarge: (): string => "Send less data, or raise the handler's `bodyLimit`",
  seeLog: (): string => "See the server's log for the cause",
  inputNotData: (path: string, reason: string): string =>
    `An action takes data or a FormData, and \`input${path}\` is neither: ${reason}.${path ? '' : ' If it is an event, write a handler that passes data, as in onClick={() => save({})}.'}`,
  fileUpload: (field: string): string =>
    `The form field ${show(field)} is a file, and actions do not upload files. Post it to a route of your own.`,
  notSchema: (value: unknown): string =>
    `The first argument of action must be a Standard Schema, such as one from Zod or Valibot. It is ${show(value)}.`,
  noPlaceholder: (): string =>
    'The HTML template has no <!--app--> comment, which marks where the rendered page goes. Add one to index.html, as in <div id="root"><!--app--></div>.',
  hidden: (): string =>
    'Server code failed. The original error is in the `cause` property of this error.',
  renderedQuote: (): string =>
    'JSX in compile or server code is rendered later, by the client, so it cannot be rendered to a string here. Move the JSX to a .tsx module and import that.',
  propNotData: (path: string, reason: string): string =>
    `Server code reads \`props${path}\`, which is not data: ${reason}. The browser sends this prop to the server, so pass only data in it.`,
  fetch: (endpoint: string, reason: string): string =>
    `Cannot get server values from ${endpoint}: ${reason}.`,
  timedOut: (place: string, limit: number): string =>
    `${place}: The server code timed out: it did not finish within the time limit of ${limit} ms. Look for a slow call or an endless loop, or raise the \`timeout\` option.`,
  neverSettles: (passes: number): string =>
    `The page still needs new server values after ${passes} renders. A prop that server code reads probably changes on each render, as Date.now() would. Compute that prop once, outside the render.`,
  renderedLate: (): string =>
    'A component with server code was rendered after renderWithValues had returned, so its values cannot be in the page. Use streamWithValues for a stream.',
  lostRequest: (): string =>
    "React 19's react-dom/server.browser loses track of the request when it resumes a stream. Import renderToReadableStream from react-dom/server.edge.",
  notStream: (): string =>
    'The render function of streamWithValues must return a ReadableStream, as renderToReadableStream does. For renderToString, use renderWithValues.',
  tooManyLoads: (limit: number): string =>
    `The page has run server code ${limit} times. A prop that server code reads probably changes on each render, as Date.now() would. Compute that prop once, outside the render.`,
  badRedirect: (location: string): string =>
    `Server code redirected to ${show(location)}. A redirect must lead to a path, or to an http or https URL.`,
  cannotWait: (): string =>
    'A component with server code needs its values, and renderToString cannot wait for them. Render it through renderWithValues(request, () => renderToString(…)), from saltcat-dsx-transformer/server.',
};

const ASSET_ADVICE =
  'To use a stylesheet or an asset, import it at the top of the file and use it directly in JSX, as in {styles.row} or {styles[kind]}.';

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
    'This code would take too long to parse, because many of its nested parts could be either types or expressions. Move some of them into variables.',
  ],

  rootsBesideDefault: () => [
    'DSX_ROOTS',
    'This file has two default exports. Top-level JSX and blocks that return a value already form a default export. Remove them, or remove `export default`.',
  ],
  serverWithoutComponent: () => [
    'DSX_ROOTS',
    'A file with server code must render through roots (top-level JSX) or through `export default function`. Write the default export in one of those forms.',
  ],

  serverInPhase: (outer: string) => [
    'DSX_PLACEMENT',
    `Server code cannot appear inside ${outer} code. Move it to a block of its own at top level.`,
  ],
  serverMisplaced: () => [
    'DSX_PLACEMENT',
    'Server code runs unconditionally, so it must be at top level, or in top-level JSX outside any condition or function. Here, its value would be sent even if the code around it did not run. Move the condition into the server code, or compute the value in a top-level <#server> block.',
  ],
  valueUnused: () => [
    'DSX_PLACEMENT',
    'Nothing receives this value. Use the marker as an expression, as in `const value = #compile 1 + 1`.',
  ],
  hookOutside: (name: string) => [
    'DSX_PLACEMENT',
    `\`${name}\` works only in a component, but this statement runs once, when the module loads. Move it and the top-level JSX into \`export default function (props)\`.`,
  ],
  actionMisplaced: () => [
    'DSX_PLACEMENT',
    'An action must be a named `const` at the top level of a server block, as in `const add = action(schema, run)`. Import `action` by name, and not through `import *`.',
  ],
  actionWithoutServer: () => [
    'DSX_PLACEMENT',
    'An action needs a server, but `serverEnabled` is false. Remove the action or that option.',
  ],
  actionCalled: (name: string) => [
    'DSX_PLACEMENT',
    `\`${name}\` is an action, so only client code can call it. To share its work with server code, move that work into a plain function and call it from both places.`,
  ],
  useServer: () => [
    'DSX_PLACEMENT',
    "'use server' has no effect in DSX, and an inline function in server JSX is sent to the browser. Declare `const name = action(schema, run)` in the block, with `action` from saltcat-dsx-transformer/server.",
  ],
  compileOnly: () => [
    'DSX_PLACEMENT',
    '`dsx.ref` and `dsx.watch` work only in compile code. Move this call into a <#compile> block.',
  ],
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
    `A nested compile block runs once, before the code around it, so it cannot read \`${name}\`. Declare that variable in an earlier compile block.`,
  ],
  assignedLater: (name: string, owner: string) => [
    'DSX_SCOPE',
    `\`${name}\` belongs to ${owner} code, and a later phase cannot assign to it. Copy its value into a new variable, and assign to that.`,
  ],
  serverOutsideRoot: (name: string) => [
    'DSX_SCOPE',
    `\`${name}\` is a server value and differs by request, so only the file's default component can read it. Pass it on as a prop.`,
  ],
  outOfReach: (name: string, line: number) => [
    'DSX_SCOPE',
    `This value contains JSX that names \`${name}\` (line ${line}), which is not in scope here. Use the value where \`${name}\` is in scope, or remove \`${name}\` from that JSX.`,
  ],

  noRequest: (name: string, phase: string) => [
    'DSX_PROPS',
    phase === 'compile'
      ? `\`${name}\` does not exist at build time, when compile code runs. Read it in server code.`
      : `\`${name}\` does not exist at build time, when server code runs with \`serverEnabled: false\`. Remove that option, or do not use \`${name}\` here.`,
  ],
  propsOutside: () => [
    'DSX_PROPS',
    '`props` exists only in top-level JSX and in server code. This statement runs once, when the module loads. Read `props.name` in the JSX, or write the component as `export default function (props)`.',
  ],
  wholeProps: () => [
    'DSX_PROPS',
    'Server code cannot use the whole `props` object, because the browser sends only the props that are named. Read them one by one, as in `props.name` or `const { name } = props`.',
  ],

  cannotCross: (reason: string, line?: number) => [
    'DSX_CROSSING',
    line === undefined ? reason : `${reason} It is declared on line ${line}.`,
  ],
  holeCannotCross: (reason: string) => [
    'DSX_CROSSING',
    `${reason} In JSX inside compile or server code, only tags and inline functions are client code. Every other expression must evaluate to data.`,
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
    `A phase handler rewrote this code, and the result does not parse: ${message}`,
  ],
  handlerResult: (phase: string, type: string) => [
    'DSX_HANDLER',
    `A ${phase} handler returned ${type}. It must return the code as a string.`,
  ],

  notText: (type: string) => ['DSX_OPTIONS', `The code must be a string, but its type is ${type}.`],
  notNode: () => [
    'DSX_OPTIONS',
    'generateCode takes a syntax tree node, such as the result of parseDSX.',
  ],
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
  noProject: (path: string) => [
    'DSX_CONFIG',
    `There is no project at ${path}. Pass a folder, or the path of a tsconfig.json.`,
  ],
  noTypeScript: () => [
    'DSX_CONFIG',
    'dsx check and dsx lsp need the JavaScript API of TypeScript 5.9 or 6. To install version 6, even beside TypeScript 7, run: npm install -D @typescript/typescript6',
  ],
  noVolar: () => [
    'DSX_CONFIG',
    'dsx lsp needs two more packages. Run: npm install -D @volar/language-server volar-service-typescript',
  ],
  unsupportedPrettier: (version: string) => [
    'DSX_CONFIG',
    `Prettier ${version} is not supported by the DSX plugin, because its internal output has changed. Use Prettier 3.10.`,
  ],
  unsupportedParser: (missing: string[]) => [
    'DSX_CONFIG',
    `The installed acorn and @sveltejs/acorn-typescript lack ${missing.join(', ')}. saltcat-dsx-transformer needs the exact versions in its package.json: remove any override of them, and install again.`,
  ],
  serverModule: (chain: string[]) => [
    'DSX_SERVER_MODULE',
    `Client code imports a module that is only for the server:\n  ${chain.join('\n  imports ')}\nUse its exports only in compile or server code. Note that inline functions in server JSX are client code. Move anything that the client needs to another module.`,
  ],
  noServerEntry: (path: string) => [
    'DSX_CONFIG',
    `The default export of ${path} must be a function from a Request to a Response, such as the result of createApp.`,
  ],
  notBuilt: (path: string) => ['DSX_CONFIG', `${path} does not exist. Run \`vite build\` first.`],
  sourceRequest: (file: string) => [
    'DSX_SOURCE_REQUEST',
    `The source of ${file} may contain compile and server code, so it cannot be sent to a browser as text or as an asset. Import it as a module, without a query such as ?raw or ?url.`,
  ],
} satisfies Record<string, (...details: never[]) => Problem>;

/**
 * Errors that the worker throws inside phase code. The user sees each as the `cause` of an error
 * that has the position in the file.
 */
export const phaseErrors = {
  noModule: (specifier: string, from: string) => `Cannot find module '${specifier}' from ${from}`,
  noExport: (specifier: string, name: string) => `'${specifier}' has no export named '${name}'`,
  notCode: (path: string) =>
    `${path} is not JavaScript, TypeScript or JSON, so it cannot be loaded at build time. ${
      path.endsWith('.dsx')
        ? 'Use its component as a JSX tag, or refer to it with dsx.ref(path).'
        : `Read it with node:fs, or import it with ?raw. ${ASSET_ADVICE}`
    }`,
  query: (specifier: string) =>
    `Only the bundler can load '${specifier}'. Build-time code supports no query but ?raw. ${ASSET_ADVICE}`,
  json: (path: string, reason: string) => `${path} is not valid JSON: ${reason}`,
  syntax: (path: string, reason: string, hasDecorators: boolean) =>
    `${path}: ${reason}${hasDecorators ? '. Decorators need TypeScript, with experimentalDecorators in tsconfig.json.' : ''}`,
  topLevelAwait: (path: string) =>
    `${path} has a top-level await, so it cannot be required. Use \`import\` or \`await import()\`.`,
  globPattern: (pattern: string) => `The glob '${pattern}' must start with ./, ../ or /.`,
  refTarget: () => "dsx.ref takes a module's path, as in dsx.ref('./Home.tsx').",
  watchTarget: () => "dsx.watch takes a path or a file URL, as in dsx.watch('./hero.png').",
  contextArguments: (name: string) =>
    `The context function ${name} runs in another thread, so it takes only data. Do not pass it a function or JSX.`,
  contextChanged: (name: string) =>
    `The context value ${name} belongs to another thread, so it cannot be changed here. Copy the fields that you need.`,
} satisfies Record<string, (...details: never[]) => string>;

export const notices = {
  privateFile: () =>
    'The dev server does not serve this file, because only server or build-time code uses it.',
  unsharedVariable: (name: string, reader: string, setter: string) =>
    `${reader} reads process.env.${name}, which only ${setter} sets. A file's changes to process.env are not visible to other files, so the value is undefined. Set it in dsx.config.js.`,
  needsServer: (endpoint: string) =>
    `This app has server code, so its pages post to ${endpoint}. \`vite preview\` and static hosts cannot answer those requests. Do one of these: set the plugin's \`server\` option, mount createHandler in your own server, or set \`serverEnabled: false\` to run server code at build time.`,
} satisfies Record<string, (...details: never[]) => string>;

/** Why a file's build-time code runs, for `NODE_DEBUG=dsx`. */
export const reruns = {
  first: 'no earlier run is cached',
  code: 'its build-time code changed',
  context: 'its context changed',
  env: 'import.meta.env changed',
  input: (aspect: string, path: string): string => `${path} changed (${aspect})`,
  volatile: (event = 'used something that cannot be checked'): string => `its last run ${event}`,
};
