/** What is known of the Astro that will compile a file. With nothing known, the result suits all. */
export interface Host {
  major?: number | undefined;
  compressHTML?: boolean | 'jsx' | undefined;
  /** Whether it numbers a file's scripts backwards, as Astro 5 does by default. */
  reversesScripts?: boolean | undefined;
}

/** Astro 5 and 6 have a compiler written in Go, which reads markup differently inside an expression. */
export const mayUseGoCompiler = ({ major }: Host): boolean => major === undefined || major < 7;

export const usesGoCompiler = ({ major }: Host): boolean => major !== undefined && major < 7;
