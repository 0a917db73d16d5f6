// The package's messages. each.ts has its own, because it is copied into users' files.
import type { Diagnostic, DiagnosticCode } from './errors.ts';

export interface Problem {
  code: DiagnosticCode;
  text: string;
}

const problem = (code: DiagnosticCode, text: string): Problem => ({ code, text });
const malformed = (text: string): Problem => problem('MALFORMED_DIRECTIVE', text);
const conflict = (text: string): Problem => problem('CONFLICTING_DIRECTIVES', text);

const files = (count: number): string => `${count} ${count === 1 ? 'file' : 'files'}`;

/** Adds the code to the message's first line, so that the user can look it up in docs/errors.md. */
const withCode = ({ code, message }: Diagnostic): string => message.replace(/$/m, ` (${code})`);

/** Errors and warnings about a position in a file. */
export const problems = {
  syntax: (detail: string): Problem => problem('SYNTAX', `cannot parse this file. ${detail}`),
  syntaxInBraces: (detail: string, name: string): Problem =>
    problems.syntax(`${detail}. Write d:${name} in quotes.`),
  ofInBraces: problem(
    'SYNTAX',
    'cannot parse this file, because "of" is not valid in braces. Write d:for in quotes, or replace "of" with "in".',
  ),
  notUtf8: problem('SYNTAX', 'this file is not UTF-8. Save it as UTF-8.'),
  tooDeep: (limit: number): Problem =>
    problem('LIMIT', `elements are nested more than ${limit} deep. Move some into a component.`),
  tooManyBranches: (limit: number): Problem =>
    problem(
      'LIMIT',
      `this chain or switch has more than ${limit} branches. Look the value up in an object instead.`,
    ),
  tooManyNames: (limit: number): Problem =>
    problem('LIMIT', `d:let declares more than ${limit} values. Compute them in the frontmatter.`),

  unknownDirective: (name: string, meant: string | undefined, names: readonly string[]): Problem =>
    problem(
      'UNKNOWN_DIRECTIVE',
      `d:${name} is not a directive. ${meant ? `Did you mean d:${meant}?` : `The directives are d:${names.join(', d:')}.`}`,
    ),
  unwantedValue: (name: string): Problem =>
    malformed(`d:${name} takes no value.${name === 'else' ? ' Did you mean d:elseif?' : ''}`),
  needsExpression: (name: string): Problem =>
    malformed(`d:${name} needs an expression, as in d:${name}={value}.`),
  objectValue: (name: string): Problem =>
    malformed(
      `d:${name} has an object literal as its value, which is always truthy and never equals another value. Use braces or quotes, not both.`,
    ),
  malformedLoop(text: string): Problem {
    const forms = 'd:for must read "item in items" or "(item, index) in items"';
    const keyword = /^\s*\(?\s*(const|let|var)\s/.exec(text)?.[1];
    if (keyword) return malformed(`${forms}. Leave out "${keyword}".`);
    if (/^\s*[\w$]+\s*,/.test(text)) return malformed(`${forms}. Put the two names in brackets.`);
    return malformed(
      /^\s*\{[^]*\}\s*$/.test(text)
        ? `${forms}, in braces or in quotes, but not both.`
        : `${forms}.`,
    );
  },
  malformedLet: malformed(
    'd:let must read "name = value", or "a = 1, { b } = c" for several, with no "const".',
  ),
  twice: (name: string): Problem =>
    conflict(`d:${name} stands twice on one element. Remove one of them.`),
  twoRoles: (first: string, second: string): Problem =>
    conflict(
      `d:${first} and d:${second} cannot be on the same element. Remove one, or move it to a <Fragment> around the element.`,
    ),
  roleWithIf: (role: string): Problem =>
    conflict(
      `d:${role} and d:if cannot be on the same element. Move one to a <Fragment> around the element.`,
    ),
  wrapWithSwitch: conflict(
    'd:switch and d:wrap cannot be on the same element, because an element with d:switch is never rendered. Move the d:switch to a <Fragment> inside the element.',
  ),
  secondDefault: conflict('this d:switch has a d:default already. Remove one of them.'),
  switchContent: problem(
    'SWITCH_CONTENT',
    'only elements with d:case or d:default are allowed directly inside a d:switch. Move this into a case, or out of the switch.',
  ),
  switchAttributes: (names: string[]): Problem =>
    problem(
      'SWITCH_ATTRIBUTES',
      `a d:switch element is not rendered, so ${names.join(', ')} will be lost. Put the switch on a <Fragment> inside it.`,
    ),
  arrayCase: problem(
    'UNMATCHABLE_CASE',
    `this d:case never matches, because an array literal never equals another value. To match several values, write d:case="'a', 'b'".`,
  ),
  orCase: problem(
    'UNMATCHABLE_CASE',
    `|| returns only one of its operands, so this d:case matches only that one. To match several values, write d:case="'a', 'b'".`,
  ),
  elseIfApart: problem(
    'STRAY_ATTRIBUTE',
    '"if" is a plain attribute here, so this d:else tests nothing. Did you mean d:elseif?',
  ),
  orphan: (name: string, needs: string): Problem =>
    problem(
      'ORPHAN_DIRECTIVE',
      `d:${name} ${needs}, so its element always renders. Check the elements around it, or remove the directive.`,
    ),
  elseAfterLoop: (name: string): Problem =>
    problem(
      'ORPHAN_DIRECTIVE',
      `d:${name} cannot follow a d:for, so its element always renders. To render it when the loop renders nothing, write d:empty.`,
    ),
  wrapsFunction: problem(
    'CANNOT_WRAP',
    'a function must be the only child of a component that has d:wrap. Use d:if and d:else instead.',
  ),
  wrapsSlot: problem(
    'CANNOT_WRAP',
    'a child of this d:wrap names a slot, but that slot does not exist when the wrapper is left out. Use d:if and d:else instead.',
  ),
  wrapsVerbatim: (tag: string): Problem =>
    problem(
      'CANNOT_WRAP',
      `d:wrap is not allowed on <${tag}>, because its content would be parsed differently without it. Use d:if and d:else instead.`,
    ),
  wrapsTable: (tag: string): Problem =>
    problem(
      'CANNOT_WRAP',
      `Astro 5 and 6 cannot compile a d:wrap on <${tag}>. Use d:if and d:else.`,
    ),

  inMath: problem(
    'MISPLACED_DIRECTIVE',
    'directives do not work inside <math>, because Astro does not evaluate expressions there. Put the directive on the <math> itself.',
  ),
  inRawText: (tag: string): Problem =>
    problem(
      'MISPLACED_DIRECTIVE',
      `Astro 5 and 6 read the elements inside <${tag}> as text. Put the directive on the <${tag}> itself.`,
    ),
  aroundBody: problem(
    'MISPLACED_DIRECTIVE',
    'Astro 5 and 6 would lose this <body> because of the directive. Put the directive on the <html>, or on a <Fragment> inside the <body>.',
  ),
  styleWithDirective: problem(
    'CONDITIONAL_STYLE',
    'a <style> with a directive is neither scoped nor bundled. Add is:inline if you want that, or toggle a class instead.',
  ),
  styleWithVariables: problem(
    'CONDITIONAL_STYLE',
    'a <style define:vars> applies to the whole file, so its variables are evaluated even if a directive hides it. Move it out of the element that has the directive.',
  ),
  conditionalScript: problem(
    'CONDITIONAL_SCRIPT',
    'Astro 5 would emit the wrong script here, because the file has several scripts and this one depends on a directive. Set experimental.preserveScriptOrder, or move the script to a component of its own.',
  ),
  loopSlots: problem(
    'MIXED_SLOTS',
    'the elements of a d:for, including its d:empty, must go to one slot. Use the same slot attribute on all of them.',
  ),
  awaitedSlots: problem(
    'MIXED_SLOTS',
    'this d:switch or d:let uses await, so its branches must go to one slot. Await the value in the frontmatter instead.',
  ),
  sharedSlot: (slot: string): Problem =>
    problem(
      'MIXED_SLOTS',
      `these branches go to different slots, and other children go to ${slot} too. Write a d:if for each slot.`,
    ),
  siblingSlots: problem(
    'MIXED_SLOTS',
    'these siblings in one expression go to different slots. Write a separate expression for each slot.',
  ),
  localSlotName: problem(
    'LOCAL_SLOT_NAME',
    'this slot is named by a variable of d:for or d:let, but Astro assigns slots before that variable exists. Only Astro 7 supports this, in an .astro file, for a d:for with no d:else, d:switch, d:let or await. Use a fixed slot name, or pass the items as a prop.',
  ),

  hiddenHeading: problem(
    'HIDDEN_CONTENT',
    "this is listed in the page's headings even when its directive hides it. Write the heading as an element, such as <h2>, or move it to an .mdx file of its own.",
  ),
  hiddenFootnote: problem(
    'HIDDEN_CONTENT',
    'this footnote is published even when its directive hides it. Move the text and its footnote to an .mdx file of their own.',
  ),
  unsupportedFile: problem(
    'UNSUPPORTED_FILE',
    'directives do nothing in .md and .html files, so this element is always published. Make the file .mdx or .astro.',
  ),

  emptySlot: (component: string): Problem =>
    problem(
      'EMPTY_SLOT',
      `in plain MDX, <${component}> receives an empty slot when no branch here renders, so it shows no fallback. To keep the fallback, put the condition around the component.`,
    ),
  ejectSlots: problem(
    'CANNOT_EJECT',
    'plain MDX cannot send this to its slots. Put the content of each slot in its own <Fragment slot="name">.',
  ),
  ejectInHeading: problem(
    'CANNOT_EJECT',
    "a directive in a heading would change the heading's id. Write the heading as an element, such as <h2>.",
  ),
  ejectInExport: problem(
    'CANNOT_EJECT',
    'a directive stands inside an export, where eject cannot convert it. Move its markup to an .astro file.',
  ),
  ejectInAttribute: problem(
    'CANNOT_EJECT',
    'a directive stands inside an attribute, where eject cannot convert it. Move its markup to an .astro file.',
  ),
  ejectMarkdown: (tag: string): Problem =>
    problem(
      'CANNOT_EJECT',
      `plain MDX cannot keep this Markdown (<${tag}>) under a condition or in a loop. Move it to an .mdx file of its own, and render that here.`,
    ),
  ejectOutside: problem(
    'CANNOT_EJECT',
    'the build may compile this file, but it is outside the project. Run eject with --root on its own folder.',
  ),
  ejectDependency: problem(
    'CANNOT_EJECT',
    'this file uses directives, but it belongs to a dependency, so eject cannot change it. Keep the integration for as long as you use that dependency.',
  ),
};

/** Why `adopt` leaves an expression as it is. */
export const reasons = {
  otherCode: 'it is not an &&, a ternary or a .map.',
  textBranch: 'one of its results is not an element.',
  statements: 'its callback has statements. Move them into a d:let by hand.',
  callback: 'its callback is not an arrow function that takes at most an item and an index.',
  holes: '.map skips the holes in this array, and d:for would not.',
  markupInValue: 'its condition or its list contains markup.',
  quotes: 'its d:for would need quotes, and its code contains both kinds, or an HTML entity.',
  comment: 'a comment inside it would be lost.',
  style: 'a <style> inside it would apply even when the condition is false.',
  directive: 'there is a directive in it or after it, whose meaning would change.',
  attribute: 'Astro reads a slot or set:html attribute in it differently inside an expression.',
  bareSiblings: 'it mixes elements and expressions with no element around them.',
  namedSlots: 'it fills named slots, which Astro would assign differently with directives.',
  fallback:
    "it is the only content of a slot. With a false d:if, the slot's fallback would appear.",
  spaces: 'the white space in it or after it would change.',
  tableFragment:
    'it needs a <Fragment> around a table or its parts, which Astro 5 and 6 cannot always compile.',
  asDirective: (problem: string): string => `as a directive, it would be reported: ${problem}`,
};

/** Messages that are not about a position in a file. */
export const messages = {
  unknownOption: (name: string, known: string[]): string =>
    `unknown option "${name}". ${known.length > 0 ? `The options are: ${known.join(', ')}.` : 'There are no options.'}`,
  wrongType: (name: string, expected: string, value: unknown): string =>
    `${name} must be ${expected}, got ${value === null ? 'null' : typeof value}.`,
  hiddenAfterAll:
    'This heading or footnote was removed because its condition is false for the frontmatter in the file. A plugin then changed the frontmatter, and the condition is now true. Move this content to an .mdx file of its own, or write the final value in the frontmatter.',
  notFolder: (path: string): string => `${path} is not a folder.`,
  notFile: (path: string): string => `${path} is not a file.`,
  optionNotFor: (option: string, command: string): string => `${command} takes no --${option}.`,
  badSeverity: (option: string, value: string): string =>
    `--${option} takes error, warning or hint, not "${value}".`,
  unknownCommand: (name: string): string => `Unknown command '${name}'.`,
  unknownFlag: (name: string): string =>
    `Unknown option '${name}'. Run astro-directify --help to see the options.`,
  warning: (warning: Diagnostic): string => `warning: ${withCode(warning)}`,
  untouched: (error: Diagnostic): string => `Left untouched: ${withCode(error)}\n`,
  wrote: (name: string): string => `wrote ${name}`,
  wouldChange: (count: number): string =>
    count === 0
      ? 'No file would change.'
      : `${files(count)} would change. Run again with --write to apply the changes.`,
  missingPath: (path: string, root: string): string => `${path} does not exist in ${root}.`,
  notAstroPath: (path: string): string => `${path} is not a folder or an .astro file.`,
  left: (place: string, reason: string): string => `left ${place}: ${reason}`,
  spacesMayChange: (place: string): string =>
    `warning: ${place}: Astro 5 and 6 may render the white space here differently with a directive.`,
  adopted: (converted: number, total: number): string =>
    `${converted} of ${total} expression(s) with markup become directives.`,
  addIntegration:
    'warning: add astro-directify to astro.config. Without it, a build publishes what directives hide.',
  stillNeeded: (count: number): string => `${count} file(s) still need astro-directify.`,
  ejected: (root: string): string =>
    `No directive is left in ${root}. Remove astro-directify from astro.config and package.json, and from your ESLint config and editor settings.`,
  ejectedFolder: (folder: string): string =>
    `Converted only ${folder}, which has no astro.config. Run eject in the project's root before you remove astro-directify.`,
  helperCopied: (name: string, lines: number): string =>
    `note: ${name} gets a copy of the loop helper (${lines} lines), because importing it could reorder your CSS. To avoid the copy, loop over values that have an array type, and do not use d:empty.`,
  checksProject: (folder: string, root: string): string =>
    `${folder} is inside the project ${root}, so the whole project is checked.`,
  syncFailed: (output: string): string => `astro sync failed:\n${output}`,
  cannotWatch: (cause: string): string =>
    `warning: some files cannot be watched, so changes to them may be missed. ${cause}`,
  watching: 'Watching for changes...',
  checked: (count: number, totals: string[]): string =>
    `Checked ${files(count)}: ${totals.join(', ')}.`,
  checkNeedsTools: (root: string): string =>
    `check needs astro, @astrojs/check and typescript 5 or 6 to be installed in ${root}.`,
  serverNeedsTools:
    'astro-directify-ls needs @astrojs/check (or @astrojs/language-server) to be installed in the project.',
  needsTypeScript:
    'Directives are not understood, because the project does not have TypeScript 5 or 6. Install typescript@6.',
  unsupportedServer:
    'Directives are not understood: this version of @astrojs/language-server is not supported. Install version 2.17.',
  unsupportedEslintPlugin:
    'astro-directify/eslint found no parser in eslint-plugin-astro. Versions 1.3 to 3 are supported.',
};

export const USAGE = `Usage: astro-directify <command> [--root FOLDER]

  check    Type-check the project. This is astro check, with support for directives.
    --watch, -w                     Check again after each change.
    --preserveWatchOutput           Do not clear the screen between checks.
    --tsconfig FILE                 Use this tsconfig.json.
    --minimumFailingSeverity LEVEL  Fail at this level or above: error (default), warning or hint.
    --minimumSeverity LEVEL         Show this level and above: error, warning (default) or hint.
    --noSync                        Do not run astro sync first.
    --config, --site, --base, --mode, --force, --verbose and --silent are passed to astro sync.

  adopt [PATH...]   Show how conditions and loops in .astro files would become directives.
    --write                         Write the changes to the files.

  eject [FOLDER]    Show how the project, or one folder, would be rewritten to plain Astro.
    --write                         Write the changes to the files.

  --root FOLDER   The project's folder. The default is the current folder.
  --help, -h      Show this help.
  --version, -v   Show the version.`;
