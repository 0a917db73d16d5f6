// The package's errors and warnings. Each is a separate export, so that an entry point bundles only
// the messages that it uses.
import { BigfigError } from './errors.ts';
import {
  MAX_DEPTH,
  MAX_FILE_BYTES,
  MAX_VALUES,
  MAX_YAML_TOKENS,
  MAX_YCB_COMBINATIONS,
} from './limits.ts';
import { suggest } from './spelling.ts';
import type { Path, Position } from './types.ts';

const MAX_LISTED = 12;

const VALUES_OPTION = 'the values option (on the command line, name=value arguments)';

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return String(value);
  return Array.isArray(value)
    ? 'an array'
    : `an instance of ${value.constructor?.name ?? 'Object'}`;
}

/** Names the type of a value that may be a secret. */
const showType = (value: unknown): string =>
  value == null || typeof value === 'object' ? show(value) : `a ${typeof value}`;

function choices(word: string, known: string[]): string {
  const meant = suggest(word, known);
  if (meant !== undefined) return `Did you mean "${meant}"?`;
  const more = known.length > MAX_LISTED ? ', ...' : '';
  return `Known: ${known.slice(0, MAX_LISTED).join(', ') || 'none'}${more}.`;
}

const invalidSource = (problem: string, path: Path): BigfigError =>
  new BigfigError('INVALID_SOURCE', problem, path);

// Sources

export function notPlain(value: unknown, path: Path): BigfigError {
  const advice =
    Array.isArray(value) && path.length === 0
      ? ' If this is a ycb bundle, convert it with fromYcb.'
      : '';
  return invalidSource(`expected a plain object, got ${showType(value)}.${advice}`, path);
}

export const sectionNotPlain = (value: unknown, path: Path): BigfigError =>
  invalidSource(
    `expected a plain object, got ${showType(value)}. A section holds the keys that it sets. To vary one value, write its key inside the section.`,
    path,
  );

export const cycle = (path: Path): BigfigError =>
  invalidSource(
    'a value is inside a cycle: it contains itself. Remove the circular reference.',
    path,
  );

export const sectionInside = (
  container: 'an array' | 'a class instance',
  path: Path,
): BigfigError =>
  invalidSource(
    `a section is inside ${container}, where it cannot apply. Put the whole value in a section instead.`,
    path,
  );

export const misspeltKey = (meant: string, path: Path): BigfigError =>
  invalidSource(
    `this key would be data for every context, but it looks like a typo. Did you mean "${meant}"?`,
    path,
  );

export const malformedPair = (pair: string, path: Path): BigfigError =>
  invalidSource(
    `"${pair}" is not a condition. Write name=value&other=value, with no spaces.`,
    path,
  );

export const runTogether = (pair: string, path: Path): BigfigError =>
  invalidSource(
    `"${pair}" is not a condition. Join conditions with a plain &. If this is one value, write each = inside it as %3D.`,
    path,
  );

export const contradiction = (outer: string, path: Path): BigfigError =>
  invalidSource(
    `contradicts ${outer} around it, so it can never apply. Move this section out of the outer one, or change its condition.`,
    path,
  );

export const rejectedByMatcher = (cause: unknown, path: Path): BigfigError =>
  Object.assign(invalidSource(cause instanceof Error ? cause.message : String(cause), path), {
    cause,
  });

export const literalValueWarning = (name: string, value: string): string =>
  `bigfig: ${name}=${value} matches only that exact text. To match either of two values, write ${name}=a&${name}=b. To match any value, leave ${name} out. If you do mean that text, declare the dimension to silence this warning.`;

export const lookalikeWarning = (path: Path): string =>
  `bigfig: ${path.join('.')} is data for every context, although it looks like a section. To make it a section, start the key with "__context?".`;

export const tooDeep = (path: Path): BigfigError =>
  new BigfigError(
    'LIMIT',
    `the value is nested more than ${MAX_DEPTH} deep. Use fewer levels.`,
    path,
  );

export const tooManyValues = (path: Path): BigfigError =>
  new BigfigError(
    'LIMIT',
    `the configuration has more than ${MAX_VALUES} values. A YAML alias or a shared object counts each time that it is used. Use fewer of them, or split the configuration.`,
    path,
  );

// Names and options

export const unknownName = (
  kind: string,
  word: string,
  known: Iterable<string>,
  path: Path,
): BigfigError =>
  new BigfigError('UNKNOWN_NAME', `unknown ${kind} "${word}". ${choices(word, [...known])}`, path);

export function undeclaredDimension(
  name: string,
  known: Iterable<string>,
  path: Path,
): BigfigError {
  const error = unknownName('dimension', name, known, path);
  error.message += ` To allow it with any value, declare ${name}: true.`;
  return error;
}

export function undeclaredValue(
  name: string,
  value: string,
  known: Iterable<string>,
  path: Path,
): BigfigError {
  const error = unknownName(name, value, known, path);
  error.message += ` If "${value}" is correct, add it to ${name} in the declared dimensions.`;
  return error;
}

export const badOption = (expected: string, value: unknown, path: Path): BigfigError =>
  new BigfigError('INVALID_OPTION', `expected ${expected}, got ${show(value)}.`, path);

export const misplacedOptions = (inSection: boolean, path: Path): BigfigError =>
  new BigfigError(
    'INVALID_OPTION',
    `__options is inside ${inSection ? 'a section' : 'a key'}. Move it to the root.`,
    path,
  );

export const repeatedValue = (value: string, path: Path): BigfigError =>
  new BigfigError(
    'INVALID_OPTION',
    `the value "${value}" appears twice in the tree. Each value of a dimension needs its own name.`,
    path,
  );

export const missingMatcher = (name: string, path: Path): BigfigError =>
  new BigfigError(
    'INVALID_OPTION',
    `this dimension needs its matcher, which is a function and cannot be stored in JSON. Pass the matcher to the constructor: { dimensions: { ${name}: matcher } }.`,
    path,
  );

export const badContext = (value: unknown): BigfigError =>
  new BigfigError(
    'INVALID_CONTEXT',
    `expected a plain object, URLSearchParams, Headers or a Map, got ${show(value)}.`,
    ['context'],
  );

export const misplacedOpenWarning =
  "bigfig: specialize got no open option. Its result keeps the sections of every dimension that the context does not name, which may include the server's. Write specialize(context, { open: [...] }).";

export const promisedContext = (): BigfigError =>
  new BigfigError('INVALID_CONTEXT', 'got a promise. Await it first.', ['context']);

export const frozenDate = (): TypeError =>
  new TypeError('This date is frozen. To change it, copy it first with new Date(date).');

// Matchers. These are RangeErrors, which the Config constructor wraps with the section's path.

const rangeError = (text: string, problem: string): RangeError =>
  new RangeError(`the range "${text}" ${problem}.`);

export const badBound = (text: string, bound: string): RangeError =>
  rangeError(
    text,
    `needs a number or an ISO date in place of "${bound}". Examples are "0..10" and "2030-01-31..". For versions, use the semver matcher`,
  );

export const badRangeForm = (text: string): RangeError =>
  rangeError(text, 'must be written FROM..TO, as in 0..10');

export const mixedRange = (text: string): RangeError =>
  rangeError(text, 'mixes a date and a number. Use the same kind at both ends');

export const emptyRange = (text: string): RangeError =>
  rangeError(text, 'is empty: it must end after it starts');

export const badVersionRange = (text: string): RangeError =>
  rangeError(text, `is not in npm's syntax. Examples are "^2.1", ">=2.10 <3" and "2.x"`);

export const badRollout = (text: string): RangeError =>
  new RangeError(
    `the roll-out "${text}" must be written NAME:FROM..TO, with whole numbers from 0 to 100, as in checkout:0..10.`,
  );

// fromYcb

const unsupported = (what: string, path: Path): BigfigError =>
  new BigfigError('YCB_UNSUPPORTED', `cannot convert ${what}.`, path);

const YCB_SHAPES = {
  bundle: 'a bundle that is not an array',
  entry: 'an entry that is not an object',
  noSettings: "an entry with no settings. Add them, as in settings: ['main']",
  emptySettings: "settings that list nothing. List at least one, such as 'main' or 'env:prod'",
  dimensions: 'dimensions that are not an array',
  dimension: 'a dimension without exactly one name. Write each one as { name: values }',
  values: 'values that are not an object or null',
};

export const ycbShape = (part: keyof typeof YCB_SHAPES, path: Path): BigfigError =>
  unsupported(YCB_SHAPES[part], path);

export const ycbRepeated = (kind: string, name: string, path: Path): BigfigError =>
  unsupported(`the ${kind} "${name}", which appears twice. Rename or remove one`, path);

export const ycbSchedule = (path: Path): BigfigError =>
  unsupported('a schedule. Remove it, and use a dimension with the range matcher instead', path);

export const ycbInstance = (path: Path): BigfigError =>
  unsupported(
    'a date or other instance, which ycb turns into a plain object. Write it as a string',
    path,
  );

export const ycbReservedKey = (key: string, path: Path): BigfigError =>
  unsupported(
    `${key === '__options' ? 'the key __options' : 'a key that starts with __context?'}, because bigfig reserves it. Rename the key`,
    path,
  );

export const ycbMainNotAlone = (word: string, path: Path): BigfigError =>
  unsupported(`"${word}" beside other settings. Put it in an entry of its own`, path);

export const ycbBadSetting = (setting: string, path: Path): BigfigError =>
  unsupported(`the setting "${setting}", which is not NAME:VALUE`, path);

export const ycbUndeclaredDimension = (name: string, path: Path): BigfigError =>
  unsupported(`the undeclared dimension "${name}"`, path);

export const ycbUndeclaredValue = (name: string, value: string, path: Path): BigfigError =>
  unsupported(`the undeclared value "${value}" of "${name}"`, path);

export const ycbTooMany = (path: Path): BigfigError =>
  unsupported(
    `settings with more than ${MAX_YCB_COMBINATIONS} combinations. List fewer values`,
    path,
  );

export const ycbTextTooLong = (path: Path): BigfigError =>
  new BigfigError(
    'LIMIT',
    `substitutions make more than ${MAX_FILE_BYTES} characters of text. Look for references that repeat each other.`,
    path,
  );

/**
 * Combines errors into one. It has the code and path of the first error, the messages of all of
 * them, and the list in `errors`.
 */
export function allOf(errors: BigfigError[]): BigfigError {
  const [first] = errors as [BigfigError];
  const all = Object.assign(new BigfigError(first.code, '', first.path), first);
  // Make it a getter, because Node would otherwise print each message again, with its own stack.
  Object.defineProperty(all, 'errors', { get: () => errors, enumerable: true, configurable: true });
  all.message = errors.map(({ message }) => message).join('\n');
  return all;
}

// load

/** Adds a file, line and column to an error and to its message. */
export function located(error: BigfigError, position: Position): BigfigError {
  const problem =
    error.path.length > 0 ? error.message : error.message.replace('At the root: ', '');
  const message = `${formatPosition(position)}: ${problem}`;
  const stack = error.stack?.replace(error.message, () => message);
  return Object.assign(error, position, { message, stack });
}

export const formatPosition = ({ file, line, column }: Position): string =>
  `${file}:${line}:${column}`;

export function unreadableFile(cause: NodeJS.ErrnoException, path: string): BigfigError {
  const known: Record<string, string> = {
    ENOENT: `there is no such file as ${path}. If it is optional, put a ? after its name.`,
    EISDIR: 'this is a folder. List its files, in the order that they apply.',
  };
  const problem = known[cause.code ?? ''] ?? `cannot read the file: ${cause.message}.`;
  return Object.assign(new BigfigError('FILE', problem, []), { cause });
}

export const unknownFormat = (extension: string): BigfigError =>
  new BigfigError(
    'FILE',
    `cannot read ${extension} files. Use YAML or JSON, or pass a parse function to load.`,
    [],
  );

export const badEncoding = (): BigfigError =>
  new BigfigError('FILE', 'the text is neither UTF-8 nor UTF-16 here. Save the file as UTF-8.', []);

export const fileTooLarge = (): BigfigError =>
  new BigfigError(
    'LIMIT',
    `the file has more than ${MAX_FILE_BYTES} bytes. Split it into several files.`,
    [],
  );

export const yamlTooLarge = (): BigfigError =>
  new BigfigError(
    'LIMIT',
    `the file has more than ${MAX_YAML_TOKENS} YAML tokens. Split it, or use JSON.`,
    [],
  );

export const syntax = (problem: string): BigfigError => new BigfigError('SYNTAX', problem, []);

export const unexpectedToken = (expected: string, isAtEnd: boolean): BigfigError =>
  syntax(`expected ${expected}${isAtEnd ? ', but the file ends here' : ''}.`);

export const emptiedFile = (): BigfigError =>
  new BigfigError(
    'FILE',
    'the file had values and is now empty, so it was not loaded. To clear it on purpose, write {} in it.',
    [],
  );

export const failedReloadNote = 'The reload failed, so the previous configuration is still in use.';

export const needsAsyncLoad = (): BigfigError =>
  new BigfigError(
    'INVALID_OPTION',
    'loadSync cannot wait for an async schema or parse function. Use load instead.',
    [],
  );

export const locatedWarning = (position: Position, warning: string): string =>
  `bigfig: ${formatPosition(position)}: ${warning}`;

export const largeNumberWarning = (position: Position): string =>
  locatedWarning(
    position,
    'this number is too large to keep all of its digits. If it is an id, put it in quotes.',
  );

export const duplicateKey = (key: string): BigfigError =>
  syntax(`the key "${key}" appears twice. Merge the two, or remove one.`);

export const unquotedVariable = (): BigfigError =>
  syntax('inside { } or [ ], put a value with a variable in quotes, as in "${NAME}".');

export const unindentedWarning = (position: Position, section: string, key: string): string =>
  `bigfig: ${formatPosition(position)}: the section ${section} is empty, and "${key}" is outside it. Indent what belongs to the section, or remove it.`;

export const complexKey = (): BigfigError =>
  syntax('a key must be text. Put a value that starts with { in quotes.');

export const unknownAlias = (): BigfigError =>
  syntax(
    'this value starts with *, so it is an alias, but it names no finished anchor above it. An alias must come after its anchor, and cannot be inside it. If the value is text, put it in quotes.',
  );

export const badMerge = (): BigfigError =>
  syntax('<< takes a mapping, or a list of mappings, as in <<: *defaults.');

export const severalDocuments = (): BigfigError =>
  syntax('a second YAML document starts here. Put each document in a file of its own.');

export const missingVariable = (name: string, path: Path): BigfigError =>
  new BigfigError(
    'VARIABLE',
    `this value needs \${${name}}, but the variable ${name} is not set. Set it, or write \${${name}?} to make it optional. If you mean the literal text, write $\${${name}}. If only other deployments read it, pass this deployment's context as ${VALUES_OPTION}.`,
    path,
  );

export const malformedVariable = (path: Path): BigfigError =>
  new BigfigError(
    'VARIABLE',
    'this value has a malformed variable. Write ${NAME}, ${NAME?} or ${NAME:-default}. To set a type, put bool:, number: or json: before the name. For a literal "${", write "$${".',
    path,
  );

const TYPE_NAMES: Record<string, string> = {
  bool: 'a boolean, such as true or false',
  number: 'a number',
  list: 'a list in JSON, such as ["a", "b"]',
  object: 'an object in JSON, such as {"a": 1}',
  json: 'valid JSON',
};

// The variable's value may be a secret, so it is not shown.
export const variableType = (
  name: string,
  type: string,
  isInferred: boolean,
  path: Path,
): BigfigError =>
  new BigfigError(
    'VARIABLE',
    `the variable ${name} must hold ${TYPE_NAMES[type]}${isInferred ? ', because it overrides a value of that type' : ''}.`,
    path,
  );

export const sectionInVariable = (name: string, path: Path): BigfigError =>
  new BigfigError(
    'VARIABLE',
    `the JSON in the variable ${name} has a section or __options. Put those in a file.`,
    path,
  );

export const textDefaultWarning = (name: string, fallback: string): string =>
  `\${${name}:-${fallback}} produces a string, and the string "false" is truthy. For a boolean, write \${bool:${name}:-${fallback}}.`;

export const largeVariableWarning = (name: string): string =>
  `the variable ${name} holds a number that is too large to keep all of its digits. If it is an id, load it as a string: remove number:, or put the value that it overrides in quotes. In JSON, put the id in quotes.`;

export const schemaIssue = (message: string, when: string, path: Path): BigfigError =>
  new BigfigError('SCHEMA', `${message} (for ${when})`, path);

export const partlyCheckedWarning =
  'bigfig: the schema was not tried on every outcome (every combination of sections that can match together). Raise the budget option. If a dimension has a custom matcher, list its values in the values option.';

// check and diff

export const diffNeedsBuiltIns = (): BigfigError =>
  new BigfigError(
    'INVALID_OPTION',
    'diff cannot follow a replaced matcher or merger, because it cannot predict their results. Compare Configs that use the built-in hooks.',
    [],
  );

export const diffNeedsValues = (name: string, path: Path): BigfigError =>
  new BigfigError(
    'INVALID_OPTION',
    `diff cannot list the values of the dimension "${name}". Either it has a custom matcher, or the two Configs declare it with different matchers. List the values to try in ${VALUES_OPTION}.`,
    path,
  );

export const diffOverBudget = (budget: number, path: Path): BigfigError =>
  new BigfigError(
    'LIMIT',
    `this value has more than ${budget} outcomes (combinations of the sections that set it). Raise the budget, or limit the contexts with ${VALUES_OPTION}.`,
    path,
  );

// OpenFeature

export const flagNotFound = (key: string): string =>
  `The configuration has no value at ${key} for this context.`;

export const flagType = (key: string, type: string): string =>
  `The value at ${key} is not of type ${type}.`;

// The command line

export const unknownCommand = (word: string, known: string[]): string =>
  `unknown command "${word}". ${choices(word, known)}`;

export const optionNotFor = (option: string, command: string): string =>
  `${command} takes no --${option}.`;

export const needsFiles = (command: string): string => `${command} needs at least one file.`;

export const diffNeedsTwoFiles =
  'diff takes two files, BEFORE and AFTER. Pass shared layers with --base.';

export const needsCommand = 'give a command: read, explain, check or diff.';

export const noSchema = (problem: string): BigfigError =>
  new BigfigError('INVALID_OPTION', `cannot use the schema module: ${problem}`, ['--schema']);

export const noSchemaExport = 'it must export a Standard Schema, as default or as "schema".';

export const badBudget = (text: string): string => `--budget takes a whole number, not "${text}".`;

export const strictFailure =
  'bigfig: the check failed, because --strict treats a warning as an error.';

export const variablesLeftHint =
  'Variables such as ${NAME} were left as text. Add --env to fill them in.';

export const unsetHint =
  '(unset) means a context that leaves the dimension out. If your app always sets that dimension, list its values on the command line, as in env=dev env=prod.';

export const arraysNotTried = 'Contexts with arrays were not tried.';

export const coverageNotes = {
  'every outcome': 'The schema was tried on every outcome.',
  pairs:
    'The schema was tried on each subtree and each pair of sections, but not on every outcome.',
  subtrees: 'The schema was tried subtree by subtree, not on every outcome.',
};

export const unusedNameWarning = (name: string): string =>
  `bigfig: no section uses the dimension "${name}", so it changes nothing.`;
