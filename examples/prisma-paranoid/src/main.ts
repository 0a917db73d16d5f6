import { openDatabase } from './database.ts';
import { serve } from './server.ts';

const { origin } = await serve(await openDatabase('blog.db'), Number(process.env.PORT ?? 3000));
console.log(`The blog is at ${origin}/posts, and its trash bin at ${origin}/trash`);
