/**
 * What is known about the Astro that will compile a file. If the version is unknown, we generate
 * code that works on every supported version.
 */
export interface Host {
  major?: number | undefined;
  compressHTML?: boolean | 'jsx' | undefined;
  /** True if Astro numbers a file's scripts in reverse order, as Astro 5 does by default. */
  reversesScripts?: boolean | undefined;
}
