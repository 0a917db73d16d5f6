import { MAX_LINE_BYTES } from '../limits.ts';
import type { Sink } from './decode.ts';

const [LF, CR] = [10, 13];

/**
 * Calls `visit` with each line, without its line break. A byte-order mark is removed from every
 * line, because files joined with `cat` may each start with one. The bytes are valid only during
 * the call.
 */
export function splitByteLines(
  visit: (bytes: Uint8Array, line: number) => void,
  tooLong: (line: number) => Error,
): Sink {
  let held = new Uint8Array(0);
  let [heldCount, line] = [0, 0];
  let afterReturn = false;

  const hold = (bytes: Uint8Array): void => {
    if (heldCount + bytes.length > MAX_LINE_BYTES) throw tooLong(line + 1);
    if (heldCount + bytes.length > held.length) {
      const larger = new Uint8Array(2 * (heldCount + bytes.length));
      larger.set(held);
      held = larger;
    }
    held.set(bytes, heldCount);
    heldCount += bytes.length;
  };
  const finish = (end: Uint8Array): void => {
    if (heldCount > 0 || end.length > MAX_LINE_BYTES) hold(end);
    const bytes = heldCount > 0 ? held.subarray(0, heldCount) : end;
    heldCount = 0;
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    visit(hasMark ? bytes.subarray(3) : bytes, ++line);
  };

  return {
    write(bytes) {
      if (bytes.length === 0) return;
      const find = (byte: number, from: number): number => {
        const at = bytes.indexOf(byte, from);
        return at < 0 ? Infinity : at;
      };
      let start = afterReturn && bytes[0] === LF ? 1 : 0;
      let [nextFeed, nextReturn] = [-1, -1];
      for (;;) {
        if (nextFeed < start) nextFeed = find(LF, start);
        if (nextReturn < start) nextReturn = find(CR, start);
        const end = Math.min(nextFeed, nextReturn);
        if (end === Infinity) break;
        finish(bytes.subarray(start, end));
        start = nextFeed === end + 1 && nextReturn === end ? end + 2 : end + 1;
      }
      afterReturn = bytes.at(-1) === CR;
      hold(bytes.subarray(start));
    },
    end() {
      if (heldCount > 0) finish(new Uint8Array());
    },
  };
}
