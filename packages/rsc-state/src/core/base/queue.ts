interface Place {
  /** Unset once all earlier turns are over. */
  previous: Place | undefined;
  finished: Promise<void>;
}

/**
 * Runs callers one at a time. Each caller waits for its own turn, so its work stays in its own
 * async context, and therefore in its own request.
 */
export interface Queue {
  last?: Place | undefined;
}

export interface Turn {
  /** Resolves when the earlier turns are over. Undefined if there were none. */
  ready: Promise<void> | undefined;
  finish(): void;
}

async function waitForEarlier(place: Place): Promise<void> {
  while (place.previous) {
    const earlier = place.previous;
    try {
      await earlier.finished;
      place.previous = undefined;
    } catch {
      // workerd 1.x rejects the promises of a request that has ended, as when a handler responds
      // without awaiting its write. That turn will never finish, so skip it.
      place.previous = earlier.previous;
    }
  }
}

export function takeTurn(queue: Queue): Turn {
  let release: () => void;
  const finished = new Promise<void>((resolve) => (release = resolve));
  const place: Place = { previous: queue.last, finished };
  queue.last = place;
  return {
    ready: place.previous && waitForEarlier(place),
    finish() {
      if (queue.last === place) queue.last = undefined;
      release();
    },
  };
}
