export const UNDEFINED_TABLE = '42P01';
export const SERIALIZATION_FAILURE = '40001';

export const codeOf = (error: unknown): string =>
  (error as { code: string } | undefined)?.code ?? '';

export const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Takes `name` or `schema.name`. */
export const quoteTable = (table: string): string => table.split('.').map(quote).join('.');
