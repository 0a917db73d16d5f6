import { existsSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';

if (!existsSync('blog.db')) {
  const database = new DatabaseSync('blog.db');
  database.exec(`
    create table topics (name text);
    insert into topics values ('compilers'), ('react');
    create table comments (id integer primary key, post text, text text, address text);
    insert into comments (post, text, address) values
      ('build-time', 'The first comment.', 'kept-private-1@example.test'),
      ('build-time', 'The second comment.', 'kept-private-2@example.test'),
      ('request-time', 'A comment on another post.', 'kept-private-3@example.test');
  `);
  database.close();
}
