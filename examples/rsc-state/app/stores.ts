import { createHash } from 'node:crypto';
import { cookies } from 'next/headers';
import { fileAdapter } from 'rsc-state/file';
import { createServerStore } from 'rsc-state/next';

const WEEK = 7 * 86_400;

/** One for each request: loaded from a cookie, and saved to it. */
export const user = createServerStore({
  initial: { name: '' },
  load: async () => ({ name: (await cookies()).get('name')?.value ?? '' }),
  derive: ({ name }) => ({ greeting: `Hello, ${name || 'guest'}` }),
  onUpdate: async (_, { name }) => (await cookies()).set('name', name, { httpOnly: true }),
});

/** An id may hold "../", be too long for a name, or differ from another only in case. Its hash cannot. */
function cartFile(id: string): string {
  const name = createHash('sha256').update(id).digest('hex');
  return `${process.env.CART_FOLDER ?? '.data/carts'}/${name}.json`;
}

/** One for each user, kept for a week after its last change. */
export const cart = createServerStore({
  storage: 'user',
  // Anyone can claim any name here. A real app takes the id from a verified session.
  id: async () => (await user.get()).name,
  initial: { items: [] as string[] },
  adapter: (id) => fileAdapter(cartFile(id), { ttl: WEEK }),
});

/** One for all users. */
export const theme = createServerStore({
  storage: 'persistent',
  key: 'theme',
  initial: { dark: false },
});
