/** What is known of the Astro that will compile a file. With nothing known, the result suits all. */
export interface Host {
  major?: number | undefined;
  compressHTML?: boolean | 'jsx' | undefined;
  /** Whether it numbers a file's scripts backwards, as Astro 5 does by default. */
  reversesScripts?: boolean | undefined;
}
