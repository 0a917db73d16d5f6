/** A tree of keys, with an optional value at each. */
export class Trie<Value> extends Map<string, Trie<Value>> {
  value: Value | undefined;

  /** The subtree under a key, which is added if it is missing. */
  child(key: string): Trie<Value> {
    if (!this.has(key)) this.set(key, new Trie());
    return this.get(key)!;
  }
}
