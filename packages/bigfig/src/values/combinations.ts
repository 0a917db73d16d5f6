/** Yields each way to take one item from every list. It is lazy, because there may be very many. */
export function* combinations<Item>(lists: Item[][]): Generator<Item[]> {
  if (lists.some((list) => list.length === 0)) return;
  const chosen = lists.map(() => 0);
  for (;;) {
    yield lists.map((list, at) => list[chosen[at]!]!);
    const turning = chosen.findLastIndex((index, at) => index < lists[at]!.length - 1);
    if (turning < 0) return;
    chosen[turning]!++;
    chosen.fill(0, turning + 1);
  }
}
