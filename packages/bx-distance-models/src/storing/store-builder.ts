// The one place that chooses how sequences are stored. The choice never changes a result.
import { memoryBudget } from '../host.ts';
import { Encoder } from '../kernel/encoder.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { MAX_SEQUENCES } from '../limits.ts';
import { tooManySequences } from '../messages.ts';
import { consensusOf } from '../store/consensus.ts';
import { createPacked } from '../store/packed.ts';
import { blocksFor, recordBytes } from '../store/record.ts';
import { createSparse } from '../store/sparse.ts';
import {
  append,
  copyRecords,
  emptyLike,
  recordAt,
  seal,
  spread,
  storedAt,
} from '../store/store.ts';
import type { Store } from '../store/store.ts';

/** The choice is first made at this many sequences, and again each time the store has tripled. */
const FIRST_REVIEW = 16;
const GROWTH = 3;
const VOTERS = 9;
/**
 * A store becomes sparse if that shrinks it to the first share of its packed size. It becomes
 * packed again if it grows above the second share.
 */
const [CHOOSE_SPARSE, KEEP_SPARSE] = [1 / 8, 1 / 2];
/** A new reference must shrink the records this much to be worth encoding them again. */
const CHANGE_REFERENCE = 0.7;

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** Stores sequences of up to `sites` sites, packed or as differences from their consensus. */
export class StoreBuilder {
  readonly #kernel: Kernel;
  readonly #sites: number;
  readonly #size: number;
  #store: Store;
  #encoder: Encoder | undefined;
  #scratch: Uint8Array | undefined;
  #bytes = 0;
  #reviewedBytes = 0;

  /** The store starts in the same format as `like`, which must have the same number of sites. */
  constructor(kernel: Kernel, sites: number, like?: Store) {
    this.#kernel = kernel;
    this.#sites = sites;
    this.#size = recordBytes(blocksFor(sites));
    this.#store = like ? emptyLike(like) : createPacked(blocksFor(sites));
  }

  /** Takes a packed record. A shorter one is padded with gaps. */
  add(record: Uint8Array): void {
    this.#append(this.#convert(record));
    this.#check();
  }

  addAll(source: Store): void {
    for (let index = 0; index < source.count; index++) {
      this.#appendFrom(source, index);
      this.#check();
    }
  }

  finish(): Store {
    return seal(this.#store);
  }

  #convert(record: Uint8Array): Uint8Array {
    if (this.#store.kind !== 'sparse') return record;
    if (this.#encoder) return this.#encoder.encode(record);
    // The record may be in the kernel's memory, which making an encoder can move.
    const copy = record.slice();
    this.#encoder = new Encoder(this.#kernel, this.#store.reference);
    return this.#encoder.encode(copy);
  }

  #append(stored: Uint8Array): void {
    this.#bytes += this.#store.kind === 'sparse' ? stored.length : this.#size;
    append(this.#store, stored);
  }

  #appendFrom(source: Store, index: number): void {
    const store = this.#store;
    if (
      source.kind === 'sparse' &&
      store.kind === 'sparse' &&
      source.reference === store.reference
    ) {
      return this.#append(storedAt(source, index));
    }
    this.#scratch ??= new Uint8Array(this.#size);
    const scratch = this.#scratch.subarray(0, source.size);
    this.#append(this.#convert(recordAt(source, index, scratch)));
  }

  #check(): void {
    const { count } = this.#store;
    if (count >= FIRST_REVIEW && this.#bytes >= GROWTH * this.#reviewedBytes) {
      this.#review();
      this.#reviewedBytes = this.#bytes;
    }
    if (count > MAX_SEQUENCES || this.#bytes > memoryBudget()) throw tooManySequences(count - 1);
  }

  /**
   * Tries the consensus of an evenly spread sample as the reference, so that a poor first sequence
   * cannot decide it.
   */
  #review(): void {
    const old = this.#store;
    const sample = spread(old.count, VOTERS);
    const voters = sample.map(() => new Uint8Array(this.#size));
    sample.forEach((index, voter) => copyRecords(old, index, voters[voter]!));
    const reference = consensusOf(voters, this.#sites);
    const trial = new Encoder(this.#kernel, reference);
    this.#encoder = undefined;
    const tried = sum(sample.map((index) => trial.encode(recordAt(old, index, voters[1])).length));
    const now = sum(sample.map((index) => storedAt(old, index).length));

    if (tried < Math.min(CHOOSE_SPARSE * VOTERS * this.#size, CHANGE_REFERENCE * now)) {
      this.#store = createSparse(reference);
    } else if (old.kind === 'sparse' && this.#bytes > KEEP_SPARSE * old.count * this.#size) {
      this.#store = createPacked(old.blocks);
    } else {
      return;
    }
    this.#bytes = 0;
    for (let index = 0; index < old.count; index++) this.#appendFrom(old, index);
  }
}
