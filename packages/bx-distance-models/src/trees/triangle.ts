/** In a matrix of the pairs i < j, row by row, pair (i, j) is at `origins[i] + j`. */
function rowOrigins(count: number): Float64Array {
  return new Float64Array(count).map((_, row) => (row * (2 * count - row - 3)) / 2 - 1);
}

function addRow(row: Float64Array, slot: number, totals: Totals): void {
  const later = totals.sums.subarray(slot + 1);
  let sum = 0;
  let largest = 0;
  for (let index = 0; index < row.length; index++) {
    const distance = row[index]!;
    sum += distance;
    later[index]! += distance;
    if (distance > largest) largest = distance;
  }
  totals.sums[slot]! += sum;
  totals.largest = Math.max(totals.largest, largest);
}

export interface Totals {
  /** The sum of each slot's distances. */
  sums: Float64Array;
  largest: number;
}

/**
 * The distances between the nodes that are still to be joined, stored as a matrix of the pairs i <
 * j. Each node has a slot, which is its row and column. A join leaves one slot empty. `squeeze`
 * removes the empty slots, and keeps the order of the others.
 */
export class Triangle {
  readonly distances: Float64Array;
  #origins: Float64Array;
  /** The slots that are not empty, in order. */
  slots: Int32Array;

  constructor(distances: Float64Array, count: number) {
    this.distances = distances;
    this.#origins = rowOrigins(count);
    this.slots = new Int32Array(count).map((_, slot) => slot);
  }

  /** Whether so many slots are empty that squeezing them out saves time. */
  get isSparse(): boolean {
    return 4 * this.slots.length < 3 * this.#origins.length;
  }

  /** Where in `distances` a slot's distance to slot 0 would be. */
  originOf(slot: number): number {
    return this.#origins[slot]!;
  }

  at(slot: number, later: number): number {
    return this.distances[this.originOf(slot) + later]!;
  }

  /** The distances from a slot to all later ones, empty or not. */
  row(slot: number): Float64Array {
    const origin = this.#origins[slot]!;
    return this.distances.subarray(origin + slot + 1, origin + this.#origins.length);
  }

  /**
   * Copies a slot's distances to `line`, indexed by slot. The entries for the slot itself and for
   * empty slots are meaningless.
   */
  read(slot: number, line: Float64Array): void {
    const [distances, origins, slots] = [this.distances, this.#origins, this.slots];
    // Each of these misses the cache. With nothing else in the loop, many are fetched at once.
    for (let index = 0; slots[index]! < slot; index++) {
      const earlier = slots[index]!;
      line[earlier] = distances[origins[earlier]! + slot]!;
    }
    line.set(this.row(slot), slot + 1);
  }

  /** The reverse of `read`. */
  write(slot: number, line: Float64Array): void {
    const [distances, origins, slots] = [this.distances, this.#origins, this.slots];
    for (let index = 0; slots[index]! < slot; index++) {
      const earlier = slots[index]!;
      distances[origins[earlier]! + slot] = line[earlier]!;
    }
    this.row(slot).set(line.subarray(slot + 1, origins.length));
  }

  remove(slot: number): void {
    const index = this.slots.indexOf(slot);
    this.slots = this.slots.copyWithin(index, index + 1).subarray(0, -1);
  }

  /** Sums each slot's distances. Call it only when no slot is empty. */
  *addUp(): Generator<number, Totals> {
    const totals = { sums: new Float64Array(this.slots.length), largest: 0 };
    for (const slot of this.slots) {
      addRow(this.row(slot), slot, totals);
      yield 0;
    }
    return totals;
  }

  /** Renumbers the slots from 0, here and in the lists that have an item for each. */
  *squeeze(lists: Record<number, unknown>[]): Generator<number, void> {
    const { slots } = this;
    const origins = rowOrigins(slots.length);
    for (const [index, slot] of slots.entries()) {
      this.#moveRow(index, origins[index]!);
      for (const list of lists) list[index] = list[slot];
      yield 0;
    }
    this.#origins = origins;
    this.slots = slots.map((_, index) => index);
  }

  #moveRow(index: number, to: number): void {
    const [distances, slots] = [this.distances, this.slots];
    const from = this.#origins[slots[index]!]!;
    for (let later = index + 1; later < slots.length; later++) {
      distances[to + later] = distances[from + slots[later]!]!;
    }
  }
}
