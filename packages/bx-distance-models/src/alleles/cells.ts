// What the cells of an allele table mean.

/**
 * The codes for a missing call: those of chewBBACA, and those of other tools, R and spreadsheets.
 */
const MISSING = /^(|-|\?|LNF|PLNF|ASM|ALM|NIPH|NIPHEM|PLOT[35]?|LOTSC|PAMA|N|NA|NAN|#?N\/A)$/i;
/**
 * pandas writes 12 as 12.0. Three zeros are not accepted, because 1,000 or 1.000 may mean a
 * thousand.
 */
const NUMBER = /^0*(\d+)(?:[.,]00?)?$/;
/** chewBBACA puts a star before an allele that was added to a local copy of the scheme. */
const LOCAL_NUMBER = /^\*\d+$/;
const HEX_HASH = /^[\da-f]{6,}$/i;
const OTHER_HASH = /^[\w+/=-]{20,}$/;

/** The name of a cell's allele, `''` for a missing call, or `undefined` if it is neither. */
export function alleleOf(cell: string): string | undefined {
  if (MISSING.test(cell)) return '';
  const name = cell.replace(/^INF-/i, '');
  const number = NUMBER.exec(name)?.[1];
  if (number !== undefined) return number === '0' ? '' : number;
  if (HEX_HASH.test(name)) return name.toLowerCase();
  return LOCAL_NUMBER.test(name) || OTHER_HASH.test(name) ? name : undefined;
}

/** These columns are not loci: sequence types, clonal complexes and EnteroBase's HierCC levels. */
export function isTypeColumn(name: string): boolean {
  return /^#?((cg|wg|r)?ST|CC|clonal[ _]complex|HC\d+( .*)?)$/i.test(name);
}

/** The names that allele callers use for the column of ids. */
export function isIdColumn(name: string): boolean {
  return /^#?(file|name|strain|sample|isolate|id|sample[ _]?id)$/i.test(name);
}

/** chewBBACA 2 names a locus by its file, and chewBBACA 3 leaves the ending out. */
export const locusKey = (name: string): string => name.replace(/\.fasta$/i, '');
