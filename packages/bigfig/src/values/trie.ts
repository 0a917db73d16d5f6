/** A tree of keys, with an optional value at each. */
export class Trie<Value> extends Map<string, Trie<Value>> {
  value: Value | undefined;

  /** Returns the subtree under a key, and creates it if it is missing. */
  child(key: string): Trie<Value> {
    if (!this.has(key)) this.set(key, new Trie());
    return this.get(key)!;
  }
}
