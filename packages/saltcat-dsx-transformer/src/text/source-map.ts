import { decode, encode } from '@jridgewell/sourcemap-codec';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Output } from './code.ts';
import { lastAtMost, lineStarts } from './source.ts';
import type { Source } from './source.ts';

/**
 * A version 3 source map. Unless the target is `node`, `sourcesContent` has spaces in place of
 * phase code.
 */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Builds a source map to the user's file from oxc's mappings, which point into `output`. */
export function composeMap(
  mappings: string,
  output: Output,
  source: Source,
  content: string,
): SourceMap {
  const starts = lineStarts(output.text);
  const lines = decode(mappings).map((segments) => {
    const composed: SourceMapSegment[] = [];
    for (const [column, , line, sourceColumn] of segments) {
      const origin = line === undefined ? -1 : output.origin(starts[line]! + sourceColumn!);
      if (origin >= 0) composed.push([column, 0, ...source.position(origin)]);
      else if (composed.at(-1)?.length === 4) composed.push([column]);
    }
    return composed;
  });
  return {
    version: 3,
    sources: [source.filename],
    sourcesContent: [content],
    names: [],
    mappings: encode(lines),
  };
}

/**
 * Returns the user's file, with spaces in place of everything that was not copied into the output.
 * It works from a list of what to keep, so a source map can never reveal more than the output does.
 */
export function copiedText(output: Output, source: Source): string {
  const { origin } = source;
  const { text } = origin?.source ?? source;
  const spans = output
    .copiedWithin({ start: 0, end: output.text.length })
    .flatMap((span) => origin?.unchangedParts(span) ?? span)
    .sort((a, b) => a.start - b.start);
  let shown = '';
  for (const { start, end } of [...spans, { start: text.length, end: text.length }]) {
    shown += text.slice(shown.length, start).replace(/.+/g, (run) => ' '.repeat(run.length));
    shown += text.slice(shown.length, end);
  }
  return shown;
}

/**
 * Returns a function that maps a line and column in oxc's code, both counted from 1, to an offset
 * in the source or -1.
 */
export function tracer(mappings: string, output: Output): (line: number, column: number) => number {
  const starts = lineStarts(output.text);
  const lines = decode(mappings);
  return (line, column) => {
    const segments = lines[line - 1] ?? [];
    const segment =
      segments[
        Math.max(
          0,
          lastAtMost(segments, column - 1, ([start]) => start),
        )
      ];
    return segment && segment.length > 1 ? output.origin(starts[segment[2]!]! + segment[3]!) : -1;
  };
}

export function inlineMap(map: SourceMap): string {
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  // The string is split so that tools do not mistake it for this file's own source map.
  return ['//#', ` sourceMappingURL=data:application/json;base64,${data}\n`].join('');
}
