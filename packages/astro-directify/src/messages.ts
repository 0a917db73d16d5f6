// Every message of the package, but for those of each.ts, which is copied into users' files.
import type { DiagnosticCode } from './errors.ts';

export interface Problem {
  code: DiagnosticCode;
  text: string;
}

const problem = (code: DiagnosticCode, text: string): Problem => ({ code, text });
const malformed = (text: string): Problem => problem('MALFORMED_DIRECTIVE', text);
const conflict = (text: string): Problem => problem('CONFLICTING_DIRECTIVES', text);

/** What can be wrong at a place in a file. */
export const problems = {
  syntax: (detail: string): Problem => problem('SYNTAX', `cannot parse this file. ${detail}`),
  syntaxInBraces: (detail: string, name: string): Problem =>
    problems.syntax(`${detail}. Write d:${name} in quotes.`),
  notUtf8: problem('SYNTAX', 'this file is not UTF-8. Save it as UTF-8.'),
  tooDeep: (limit: number): Problem =>
    problem('LIMIT', `elements are nested more than ${limit} deep.`),
  tooManyBranches: (limit: number): Problem =>
    problem('LIMIT', `more than ${limit} branches. Look the value up in an object instead.`),
  tooManyNames: (limit: number): Problem =>
    problem('LIMIT', `d:let names more than ${limit} values. Compute them in the frontmatter.`),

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
      `d:${name} is given a new object, which is always true and equals nothing. Use braces or quotes, not both.`,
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
  twice: (name: string): Problem => conflict(`d:${name} stands twice on one element.`),
  twoRoles: (first: string, second: string): Problem =>
    conflict(`d:${first} and d:${second} cannot stand on one element.`),
  roleWithIf: (role: string): Problem =>
    conflict(`d:${role} and d:if cannot stand on one element. Put one on a <Fragment> around it.`),
  wrapWithSwitch: conflict(
    'd:switch and d:wrap cannot stand on one element, as a d:switch element is never rendered.',
  ),
  secondDefault: conflict('this d:switch has a d:default already.'),
  switchContent: problem(
    'SWITCH_CONTENT',
    'only elements with d:case or d:default may stand directly inside a d:switch.',
  ),
  switchAttributes: (names: string[]): Problem =>
    problem(
      'SWITCH_ATTRIBUTES',
      `a d:switch element is not rendered, so ${names.join(', ')} will be lost. Put the switch on a <Fragment> inside it.`,
    ),
  arrayCase: problem(
    'UNMATCHABLE_CASE',
    `a new array equals nothing, so this never matches. For either of several values, write d:case="'a', 'b'".`,
  ),
  orCase: problem(
    'UNMATCHABLE_CASE',
    `|| gives one value, so only that one can match. For either of several values, write d:case="'a', 'b'".`,
  ),
  elseIfApart: problem(
    'STRAY_ATTRIBUTE',
    '"if" is a plain attribute here, so this d:else tests nothing. Did you mean d:elseif?',
  ),
  orphan: (name: string, needs: string): Problem =>
    problem('ORPHAN_DIRECTIVE', `d:${name} ${needs}, so its element always renders.`),
  elseAfterLoop: (name: string): Problem =>
    problem(
      'ORPHAN_DIRECTIVE',
      `d:${name} cannot follow a d:for, so its element always renders. To render it when the loop renders nothing, write d:empty.`,
    ),
  wrapsFunction: problem(
    'CANNOT_WRAP',
    'under d:wrap, a function must be the only child of its component. Use d:if and d:else.',
  ),
  wrapsSlot: problem(
    'CANNOT_WRAP',
    'a child of this d:wrap names a slot, which it would not have without its parent. Use d:if and d:else.',
  ),
  wrapsVerbatim: (tag: string): Problem =>
    problem(
      'CANNOT_WRAP',
      `the content of <${tag}> would be read differently outside it. Use d:if and d:else.`,
    ),
  wrapsTable: (tag: string): Problem =>
    problem(
      'CANNOT_WRAP',
      `Astro 5 and 6 cannot compile a d:wrap on <${tag}>. Use d:if and d:else.`,
    ),

  inMath: problem(
    'MISPLACED_DIRECTIVE',
    'Astro reads no expressions inside <math>. Put the directive on the <math> itself.',
  ),
  inRawText: (tag: string): Problem =>
    problem(
      'MISPLACED_DIRECTIVE',
      `Astro 5 and 6 read the elements inside <${tag}> as text. Put the directive on the <${tag}> itself.`,
    ),
  aroundBody: problem(
    'MISPLACED_DIRECTIVE',
    'Astro 5 and 6 would lose this <body>. Put the directive on the <html>, or on a <Fragment> inside the <body>.',
  ),
  styleWithDirective: problem(
    'CONDITIONAL_STYLE',
    'a <style> with a directive is neither scoped nor bundled. Add is:inline to say so, or toggle a class instead.',
  ),
  styleWithVariables: problem(
    'CONDITIONAL_STYLE',
    'a <style define:vars> applies to the whole file, so no directive can guard its values. Move it out of this element.',
  ),
  conditionalScript: problem(
    'CONDITIONAL_SCRIPT',
    'Astro 5 would emit another of the scripts of this file in place of this one. Set experimental.preserveScriptOrder, or move it to a component of its own.',
  ),
  loopSlots: problem(
    'MIXED_SLOTS',
    'all that one d:for renders, its d:empty too, must go to one slot.',
  ),
  awaitedSlots: problem(
    'MIXED_SLOTS',
    'the branches of a d:switch or d:let that await must go to one slot.',
  ),
  sharedSlot: (slot: string): Problem =>
    problem(
      'MIXED_SLOTS',
      `these branches go to different slots, and other children go to ${slot} too. Write a d:if for each slot.`,
    ),
  siblingSlots: problem(
    'MIXED_SLOTS',
    'these siblings in one expression go to different slots. Give each slot an expression of its own.',
  ),
  localSlotName: problem(
    'LOCAL_SLOT_NAME',
    'this slot is named by a variable of d:for or d:let, which Astro cannot see where it assigns slots. That works only on Astro 7, for a plain d:for with no await. Name the slot in text, or pass the items as a prop.',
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
      `in plain MDX, <${component}> gets an empty slot when no branch here is taken, and shows no fallback for it.`,
    ),
  ejectSlots: problem(
    'CANNOT_EJECT',
    'plain MDX cannot send this to its slots. Give each slot a <Fragment slot> of its own.',
  ),
  ejectInHeading: problem(
    'CANNOT_EJECT',
    "a directive in a heading would change the heading's id. Write the heading as an element.",
  ),
  ejectInExport: problem(
    'CANNOT_EJECT',
    'a directive stands inside an export. Move its markup to an .astro file.',
  ),
  ejectInAttribute: problem(
    'CANNOT_EJECT',
    'a directive stands inside an attribute. Move its markup to an .astro file.',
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
    'this file of a dependency uses directives. Keep the integration for as long as you use it.',
  ),
};

/** Why `adopt` leaves an expression as it is. */
export const reasons = {
  otherCode: 'it is not an &&, a ternary or a .map.',
  textBranch: 'one of its results is not an element.',
  statements: 'its callback has statements. Move them into a d:let by hand.',
  callback: 'its callback is not an arrow function of an item and an index.',
  holes: '.map skips the holes in this array, and d:for would not.',
  markupInValue: 'its condition or its list contains markup.',
  quotes: 'its d:for would need quotes, and its code contains both kinds, or an HTML entity.',
  comment: 'a comment inside it would be lost.',
  style: 'a <style> inside it would apply even when the condition is false.',
  directive: 'a directive in it or after it would change its meaning.',
  attribute: 'Astro reads a slot or set:html attribute in it differently inside an expression.',
  bareSiblings: 'it mixes elements and expressions with no element around them.',
  namedSlots: 'Astro assigns its named slots differently from those of directives.',
  fallback:
    "it is the only content of a slot. With a false d:if, the slot's fallback would appear.",
  spaces: 'the white space in it or after it would change.',
  tableFragment:
    'it needs a <Fragment> around a table or its parts, which Astro 5 and 6 cannot always compile.',
  asDirective: (problem: string): string => `as a directive, it would be reported: ${problem}`,
};

/** Messages that have no place in a file. */
export const messages = {
  unknownOption: (name: string, known: string[]): string =>
    `unknown option "${name}". ${known.length > 0 ? `The options are: ${known.join(', ')}.` : 'There are no options.'}`,
  wrongType: (name: string, expected: string, value: unknown): string =>
    `${name} must be ${expected}, got ${value === null ? 'null' : typeof value}.`,
  hiddenAfterAll:
    'This was left out because its directive is false for the frontmatter as written, but a plugin has changed that frontmatter.',
  notFolder: (path: string): string => `${path} is not a folder.`,
  notFile: (path: string): string => `${path} is not a file.`,
  optionNotFor: (option: string, command: string): string => `${command} takes no --${option}.`,
  badSeverity: (option: string, value: string): string =>
    `--${option} takes error, warning or hint, not "${value}".`,
  warning: (message: string): string => `warning: ${message}`,
  untouched: (message: string): string => `Left untouched: ${message}\n`,
  wrote: (name: string): string => `wrote ${name}`,
  wouldChange: (count: number): string =>
    `${count} file(s) would change. Run again with --write to change them.`,
  notAstroPath: (path: string): string => `${path} is not a folder or an .astro file.`,
  left: (place: string, reason: string): string => `left ${place}: ${reason}`,
  spacesMayChange: (place: string): string =>
    `warning: ${place}: Astro 5 and 6 may render the white space here differently with a directive.`,
  adopted: (converted: number, total: number): string =>
    `${converted} of ${total} expression(s) with markup become directives.`,
  addIntegration:
    'warning: add astro-directify to astro.config. Without it, a build publishes what directives hide.',
  stillNeeded: (count: number): string => `${count} file(s) still need astro-directify.`,
  ejected: 'No directive is left. Remove astro-directify from astro.config and package.json.',
  syncFailed: (output: string): string => `astro sync failed:\n${output}`,
  watching: 'Watching for changes...',
  checked: (count: number, totals: string[]): string =>
    `Checked ${count} files: ${totals.join(', ')}.`,
  checkNeedsTools: (root: string): string =>
    `check needs astro, @astrojs/check and typescript 5 or 6 to be installed in ${root}.`,
  serverNeedsTools:
    'astro-directify-ls needs @astrojs/check (or @astrojs/language-server) to be installed in the project.',
  needsTypeScript:
    'Directives are not understood: that needs typescript 5 or 6 to be installed in the project.',
  unsupportedServer:
    'Directives are not understood: this version of @astrojs/language-server is not supported. 2.17 is.',
  unsupportedEslintPlugin:
    'astro-directify/eslint found no parser in eslint-plugin-astro. Versions 1.3 to 3 are supported.',
};

export const USAGE = `Usage: astro-directify <command> [--root FOLDER]

  check    Type-check the project, with directives understood.
    --watch, -w                     Check again after each change.
    --preserveWatchOutput           Do not clear the screen between checks.
    --tsconfig FILE                 Use this tsconfig.json.
    --minimumFailingSeverity LEVEL  Fail on an error (the default), a warning or a hint.
    --minimumSeverity LEVEL         Show errors, warnings too (the default), or hints too.
    --noSync                        Do not run astro sync first.
    --config, --site, --base, --mode, --force, --verbose and --silent go to astro sync.

  adopt [PATH...]   Show how conditions and loops in .astro files would become directives.
    --write                         Rewrite them.

  eject    Show how the project would be rewritten to plain Astro.
    --write                         Rewrite it.

  --help, -h      Show this.
  --version, -v   Show the version.`;
