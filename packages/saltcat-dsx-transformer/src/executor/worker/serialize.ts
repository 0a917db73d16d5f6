import { uneval } from 'devalue';
import { Quoted, findUnsendable } from '../../runtime/shared/crossing.ts';
import type { ModuleRef, RunResult, Serialized } from '../protocol.ts';
import { Abort } from './channel.ts';

/** What `dsx.ref` returns. */
class Ref {
  readonly index: number;
  constructor(index: number) {
    this.index = index;
  }
}

/**
 * Collects the values that the build program passes to later phases. Each is serialised when it is
 * passed, so later changes do not affect it.
 */
export class Serializer {
  readonly result: Pick<RunResult, 'given' | 'refs'> = { given: [], refs: [] };
  readonly #refs = new Map<string, Ref>();
  readonly #prefix: string;

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  ref(ref: ModuleRef): object {
    const key = JSON.stringify(ref);
    if (!this.#refs.has(key)) this.#refs.set(key, new Ref(this.result.refs.push(ref) - 1));
    return this.#refs.get(key)!;
  }

  give(slot: number, value: unknown, isSpliced: boolean): void {
    this.#objectsIn(slot, value);
    const isList =
      isSpliced && Array.isArray(value) && value.flat().some((item) => item instanceof Quoted);
    const items = isList ? value.flat() : [value];
    this.result.given.push({ slots: [slot], values: items.map((item) => this.#serialize(item)) });
  }

  /**
   * Serialises bindings that share objects as one array, so that they still share them afterwards.
   * The others are serialised separately, so that they can be tree-shaken.
   */
  giveTogether(entries: [slot: number, value: unknown][]): void {
    const owners = new Map<object, number>();
    const sharing = new Set<number>();
    for (const [slot, value] of entries) {
      const objects = this.#objectsIn(slot, value);
      if (objects.some((object) => object instanceof Quoted)) continue;
      for (const object of objects) {
        if (owners.has(object)) sharing.add(slot).add(owners.get(object)!);
        else if (!(object instanceof Ref)) owners.set(object, slot);
      }
    }
    const joint = entries.filter(([slot]) => sharing.has(slot));
    const push = (slots: number[], value: unknown): unknown =>
      this.result.given.push({ slots, values: [this.#serialize(value)] });
    if (joint.length > 0) {
      push(
        joint.map(([slot]) => slot),
        joint.map(([, value]) => value),
      );
    }
    for (const [slot, value] of entries) if (!sharing.has(slot)) push([slot], value);
  }

  #objectsIn(slot: number, value: unknown): object[] {
    const objects: object[] = [];
    const unsendable = findUnsendable(
      value,
      (object) => (objects.push(object), object instanceof Ref),
    );
    if (unsendable) throw new Abort(() => ({ kind: 'crossing', slot, unsendable }));
    return objects;
  }

  #serialize(root: unknown): Serialized {
    const quotes = new Set<number>();
    const refs = new Set<number>();
    const code = uneval(root, (value: unknown, js) => {
      const template = (strings: string[], ...holes: unknown[]) =>
        js(Object.assign(strings, { raw: strings }), ...holes);
      if (value instanceof Ref) {
        refs.add(value.index);
        return template([`${this.#prefix}Ref${value.index}`]);
      }
      if (!(value instanceof Quoted)) return undefined;
      quotes.add(value.key as number);
      const call = `${this.#prefix}Quote${value.key}(`;
      const commas = value.holes.slice(1).map(() => ',');
      return value.holes.length > 0
        ? template([call, ...commas, ')'], ...value.holes)
        : template([`${call})`]);
    });
    // Escape lone surrogates, because oxc receives the code as UTF-8, which cannot hold them.
    const escaped = code.replace(
      /\p{Surrogate}/gu,
      (half) => `\\u${half.charCodeAt(0).toString(16)}`,
    );
    return { code: escaped, quotes: [...quotes], refs: [...refs] };
  }
}
