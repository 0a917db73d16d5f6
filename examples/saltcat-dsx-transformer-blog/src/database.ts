import { DatabaseSync } from 'node:sqlite';

export interface Comment {
  id: number;
  text: string;
  address: string;
}

/** Only phase code imports this file, so it is in no browser's bundle. */
export function query<Row>(sql: string, ...values: string[]): Row[] {
  const database = new DatabaseSync('blog.db', { readOnly: true, timeout: 5000 });
  try {
    return database.prepare(sql).all(...values) as Row[];
  } finally {
    database.close();
  }
}
