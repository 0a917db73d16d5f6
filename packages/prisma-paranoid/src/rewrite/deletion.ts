import type { Args } from '../args.ts';
import type { ParanoidModel } from '../schema/graph.ts';

let first = 0;
let last = -1;

/**
 * Returns `date`, unless recent deletes in this process have used it. In that case it returns the
 * next unused millisecond. `first` and `last` are the ends of the range that has been used.
 */
function unusedStamp(date: Date): Date {
  const time = +date;
  if (time >= first && time <= last) last += 1;
  else {
    first = time;
    last = time;
  }
  return new Date(last);
}

/** What one call writes to the rows that it deletes. */
export class Deletion {
  /** The timestamp that all rows of a cascade share. It is chosen on first use. */
  #stamp?: Date;
  readonly #data = new Map<ParanoidModel, Args>();

  /** Pass `stamp` if the caller wrote the marker by hand, and so chose the timestamp. */
  constructor(stamp?: Date) {
    this.#stamp = stamp;
  }

  /** The models that the call deletes from, which are those that were passed to `data`. */
  get models(): ParanoidModel[] {
    return [...this.#data.keys()];
  }

  data(model: ParanoidModel): Args {
    let data = this.#data.get(model);
    if (!data) {
      const { marker } = model;
      if (marker.stamped) this.#stamp ??= unusedStamp(new Date(marker.deleteValue() as Date));
      const value = marker.stamped ? this.#stamp : marker.deleteValue();
      data = { ...marker.deleteColumns(), [marker.field]: value };
      this.#data.set(model, data);
    }
    return data;
  }
}
