/** The effects that an event has on its job and on its thread. */
export interface Consequences {
  /** The result cannot be checked later, so the file runs again for each build. */
  isVolatile?: true;
  /** The recorded inputs do not fully determine the result, so they cannot serve as the module's id. */
  isIndefinite?: true;
  /** The thread holds state that could make a later job stale, so it is replaced. */
  retiresThread?: true;
}

const TABLE = {
  'used the network, a process or the machine': { isVolatile: true },
  'used the network, a process or the machine through a package': {
    isVolatile: true,
    retiresThread: true,
  },
  'read a device or a pipe': { isVolatile: true },
  'used a function or an instance from a context': { isVolatile: true },
  'loaded a native addon': { isVolatile: true, retiresThread: true },
  'ran where reads cannot be recorded': { isVolatile: true, retiresThread: true },

  'copied the whole environment': { isIndefinite: true },
  // The package stays loaded, so it would not set the variables again for a later job.
  'loaded a package that sets variables': { isIndefinite: true, retiresThread: true },
  // Later jobs get these variables from the config, so the thread can stay.
  'loaded a package that sets variables, in the config': { isIndefinite: true },

  'left a global, a timer or a socket behind': { retiresThread: true },
  "let a package load one of the project's modules": { retiresThread: true },
  'let a package read a variable that the job had set': { retiresThread: true },
  "inherited too many of earlier jobs' reads": { retiresThread: true },
} satisfies Record<string, Consequences>;

export type JobEvent = keyof typeof TABLE;

/** Returns the first event that has this consequence. */
export function causeOf(
  consequence: keyof Consequences,
  events: Set<JobEvent>,
): JobEvent | undefined {
  return [...events].find((event) => consequence in TABLE[event]);
}
