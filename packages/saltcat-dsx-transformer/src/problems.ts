import type { Problem } from './errors.ts';

/** The compiler's messages. They are apart from `errors.ts`, which browsers load too. */
export const problems = {
  syntax: (message: string) => ['DSX_SYNTAX', message],
  encoding: () => ['DSX_SYNTAX', 'This byte is not UTF-8. Save the file as UTF-8.'],
  tooLong: (limit: number) => [
    'DSX_LIMIT',
    `The file is longer than ${limit} characters. Split it, or load its data in compile code.`,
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
  compileOnly: () => ['DSX_PLACEMENT', '`dsx.ref` works only in compile code.'],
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
  wholeProps: () => [
    'DSX_PROPS',
    'Server code reads props one by one, as `props.name` or `const { name } = props`, so that the browser sends only those.',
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
} satisfies Record<string, (...details: never[]) => Problem>;
