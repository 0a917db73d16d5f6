import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { DatabaseSync } from 'node:sqlite';

// Vite's dev server serves the files under the project, so vite.config.js denies this folder.
const path = process.env.NOTES_DB ?? '.data/notes.db';
mkdirSync(dirname(path), { recursive: true });

export const db = new DatabaseSync(path, { timeout: 5000 });
db.exec(`
  create table if not exists users (name text primary key, salt blob, hash blob);
  create table if not exists sessions (token text primary key, user text);
  create table if not exists notes (id integer primary key autoincrement, user text, title text);
`);

export type Note = { id: number; title: string };

export const notes = {
  list: (user: string) =>
    db.prepare('select id, title from notes where user = ? order by id').all(user) as Note[],
  find: (user: string, id: number) =>
    db.prepare('select id, title from notes where user = ? and id = ?').get(user, id) as
      Note | undefined,
  add(user: string, title: string) {
    db.prepare('insert into notes (user, title) values (?, ?)').run(user, title);
  },
  rename(id: number, title: string) {
    db.prepare('update notes set title = ? where id = ?').run(title, id);
  },
  remove(id: number) {
    db.prepare('delete from notes where id = ?').run(id);
  },
};
