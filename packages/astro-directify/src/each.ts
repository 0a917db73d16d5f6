/** Loops over an iterable, an async iterable, a plain object or a count. Null renders nothing. */
export function each<
  Source extends
    | Iterable<unknown>
    | AsyncIterable<unknown>
    // These symbols rule out promises, dates and functions.
    | (object & {
        [Symbol.toStringTag]?: never;
        [Symbol.toPrimitive]?: never;
        [Symbol.hasInstance]?: never;
      })
    | number
    | null
    | undefined,
>(source: Source, place = '', allowsAsync = true) {
  type Item<S> = 0 extends 1 & S
    ? S
    : S extends Iterable<infer T> | AsyncIterable<infer T>
      ? T
      : S extends number
        ? number
        : S extends object
          ? S[keyof S]
          : never;
  type Key<S> = 0 extends 1 & S
    ? S
    : S extends Iterable<unknown> | AsyncIterable<unknown> | number | null | undefined
      ? number
      : `${keyof S & (string | number)}`;
  const limit = 1_000_000;
  // This function may be copied into a component, whose imports could shadow these globals.
  const { Number, Object, Promise, Symbol: symbols } = globalThis;

  function fail(what: string): never {
    const [, file, line, column] = /^(.+):(\d+):(\d+)$/.exec(place) ?? [];
    const error = new TypeError(`${place && `${place}: `}cannot loop over ${what}.`);
    // Astro's error overlay shows the line that `loc` points to.
    throw Object.assign(
      error,
      file && { loc: { file, line: Number(line), column: Number(column) } },
    );
  }

  return {
    /** Returns `whenEmpty()` instead if no item renders anything. */
    map(
      render: (item: Item<Source>, key: Key<Source>) => unknown,
      whenEmpty?: () => unknown,
    ): unknown {
      const results: unknown[] = [];
      const add = (item: unknown, key: unknown = results.length) => {
        if (results.length === limit) fail(`more than ${limit} items`);
        results.push(render(item as Item<Source>, key as Key<Source>));
      };
      const choose = (list: unknown[]) =>
        list.some((result) => result !== null) ? list : whenEmpty?.();
      const finish = () => {
        if (!whenEmpty) return results;
        return results.some((result) => result instanceof Promise)
          ? Promise.all(results).then(choose)
          : choose(results);
      };

      const value = Object(source);
      if (typeof source === 'number') {
        if (!Number.isInteger(source) || source < 0 || source > limit) {
          fail(`the count ${source}`);
        }
        for (let count = 1; count <= source; count++) add(count);
      } else if (symbols.iterator in value) {
        for (const item of value) add(item);
      } else if (symbols.asyncIterator in value) {
        if (!allowsAsync) {
          fail('an async iterable whose items name slots: collect them in an array first');
        }
        // This uses `then`, because any async syntax in a component makes Astro render it later.
        const iterator = value[symbols.asyncIterator]();
        const items: unknown[] = [];
        const collect = (): PromiseLike<unknown> =>
          Promise.resolve(iterator.next()).then((step) => {
            if (step.done) return undefined;
            return items.push(step.value) > limit ? iterator.return?.() : collect();
          });
        return collect().then(() => {
          for (const item of items) add(item);
          return finish();
        });
      } else if (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)) {
        for (const [key, item] of Object.entries(value)) add(item, key);
      } else {
        fail(
          value instanceof Promise
            ? 'a promise: await it'
            : `a value of type ${value.constructor?.name}`,
        );
      }
      return finish();
    },
  };
}
