import { openDatabase } from './database.ts';
import { serve } from './server.ts';

const port = Number(process.env.PORT ?? 3000);
const { origin } = await serve(await openDatabase('blog.db'), port, (link) =>
  console.log(`Open ${link}`),
);
console.log(`Sign in at ${origin}/auth/signin?callbackUrl=/posts. The link is printed here.`);
