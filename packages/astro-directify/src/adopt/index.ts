// Turns a file's handwritten conditions and loops into directives.
import { outerElements } from '../astro/elements.ts';
import type { Host } from '../astro/host.ts';
import { marginAt } from '../astro/layout.ts';
import { MAX_DEPTH, parseTemplate } from '../astro/parse.ts';
import { TOP, inside } from '../astro/place.ts';
import type { Place } from '../astro/place.ts';
import { rewriteAstro } from '../astro/rewrite.ts';
import { workaroundsFor } from '../astro/workarounds.ts';
import type { AstroRoot, Markup } from '../core/ast.ts';
import { print, replace, splice } from '../core/output.ts';
import type { Edit, Printed } from '../core/output.ts';
import { SourceFile, lastAtMost } from '../core/source-file.ts';
import { problems, reasons } from '../messages.ts';
import { Hazards } from './hazards.ts';
import { CannotAdopt, leave, readShape } from './shapes.ts';
import { Writer } from './write.ts';

/** What `adopt` did with one expression that contains markup. */
export interface Outcome {
  /** Why the expression was not converted. Undefined if it was converted. */
  reason?: string;
  mayChangeSpaces?: boolean;
}

export interface Adopted {
  code: string;
  outcomes: Map<Markup, Outcome>;
}

/** Converts every expression that it can. `barred` maps the expressions to skip to the reason. */
function convert(
  root: AstroRoot,
  file: SourceFile,
  host: Host,
  barred: Map<Markup, string>,
): Printed & Adopted {
  const workarounds = workaroundsFor(file, host);
  const hazards = new Hazards(root, file.text, host, workarounds);
  const writer = new Writer(root, file, host, workarounds);
  const outcomes = new Map<Markup, Outcome>();

  function expression(siblings: Markup[], index: number, place: Place, shift: number): Edit {
    const node = siblings[index] as Extract<Markup, { type: 'JSXExpressionContainer' }>;
    if (barred.has(node)) leave(barred.get(node)!);
    const candidate = { siblings, index, place, shape: readShape(node.expression) };
    hazards.check(candidate);
    const mayChangeSpaces = hazards.changesSpaces(candidate);
    // On Astro 5 and 6, skipping these would skip too many expressions, so they only get a warning.
    if (mayChangeSpaces && !workarounds.isLegacy) leave(reasons.spaces);
    const output = writer.write(candidate.shape, {
      origin: node.start,
      margin: marginAt(file, node.start).slice(shift),
      shift,
      isTall: file.text.slice(node.start, node.end).includes('\n'),
      isVerbatim: place.isVerbatim,
      convertChildren: (element, by) => children(element.children, inside(element, place), by),
    });
    outcomes.set(node, { mayChangeSpaces });
    return replace(node, output);
  }

  function children(siblings: Markup[], place: Place, shift: number): Edit[] {
    return siblings.flatMap((node, index) => {
      const elements = outerElements(node);
      if (elements.length === 0) return [];
      if (place.depth >= MAX_DEPTH) file.fail(problems.tooDeep(MAX_DEPTH), node.start);
      try {
        if (node.type === 'JSXExpressionContainer') {
          return expression(siblings, index, place, shift);
        }
      } catch (error) {
        if (!(error instanceof CannotAdopt)) throw error;
        outcomes.set(node, { reason: error.message });
      }
      return elements.flatMap((each) => children(each.children, inside(each, place), shift));
    });
  }

  const edits = children(root.body, TOP, 0);
  return { ...print(splice({ start: 0, end: file.text.length }, edits), file.text), outcomes };
}

/** Maps an offset in the converted text back to the original text. */
function originOf({ pieces }: Printed, offset: number): number {
  const piece =
    pieces[
      lastAtMost(
        pieces.map((each) => each.offset),
        offset,
      )
    ]!;
  return piece.copied ? piece.origin + offset - piece.offset : piece.origin;
}

/** Returns the innermost converted expression that contains an offset of the original text. */
function convertedAt({ outcomes }: Adopted, offset: number): Markup | undefined {
  const around = [...outcomes.keys()].filter(
    (node) => !outcomes.get(node)!.reason && node.start <= offset && offset < node.end,
  );
  return around.toSorted((a, b) => a.start - b.start).at(-1);
}

/** Throws a `DirectifyError` if the file does not parse, or already has an invalid directive. */
export function adoptAstro(file: SourceFile, host: Host): Adopted {
  const root = parseTemplate(file);
  const barred = new Map<Markup, string>();
  for (;;) {
    const adopted = convert(root, file, host, barred);
    // Compile the result as a build would. If a conversion causes an error or a warning, start
    // again without that conversion.
    const result = new SourceFile(adopted.code, file.name);
    result.attempt(() => rewriteAstro(result, { host }));
    const barredBefore = barred.size;
    for (const finding of result.findings) {
      const origin = originOf(adopted, finding.offset);
      const node = convertedAt(adopted, origin);
      if (node) barred.set(node, reasons.asDirective(finding.text));
      else if (finding.isError) file.fail(finding, origin);
    }
    if (barred.size > barredBefore) continue;

    const opener = workaroundsFor(result, host).opener?.(parseTemplate(result));
    const first = opener && convertedAt(adopted, originOf(adopted, opener.before.start));
    if (first) adopted.outcomes.set(first, { mayChangeSpaces: true });
    return adopted;
  }
}
