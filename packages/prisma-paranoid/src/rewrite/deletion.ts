import type { Args } from '../args.ts';
import type { ParanoidModel } from '../schema/graph.ts';

let first = 0;
let last = -1;

/** Returns `date`, or the first later millisecond that this process has not just used. */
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
  /** The timestamp that the rows of a cascade share, once there is one. */
  #stamp?: Date;
  readonly #data = new Map<ParanoidModel, Args>();

  /** Pass `stamp` where the caller has chosen the timestamp. */
  constructor(stamp?: Date) {
    this.#stamp = stamp;
  }

  /** The models that it has been asked about. */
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
