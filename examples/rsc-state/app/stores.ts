import { createHash } from 'node:crypto';
import { fileAdapter } from 'rsc-state/file';
import { createServerStore } from 'rsc-state/next';
import { accountCartId, getSession, guestCartId } from './session';

const WEEK = 7 * 86_400;

export interface Item {
  id: string;
  name: string;
}

/** One for each request, loaded from the session. */
export const user = createServerStore({
  initial: { name: '' },
  load: async () => ({ name: (await getSession()).name ?? '' }),
  derive: ({ name }) => ({ greeting: `Hello, ${name || 'guest'}` }),
});

/** An id may hold "../", be too long for a name, or differ from another only in case. Its hash cannot. */
function cartFile(id: string): string {
  const name = createHash('sha256').update(id).digest('hex');
  return `${process.env.CART_FOLDER ?? '.data/carts'}/${name}.json`;
}

/** One for each guest or account, kept for a week after its last change. */
export const cart = createServerStore({
  storage: 'user',
  // This reads the session itself, and not the `user` store, so that it sees a sign-in at once.
  async id() {
    const { name, guestId } = await getSession();
    return name ? accountCartId(name) : guestId && guestCartId(guestId);
  },
  initial: { items: [] as Item[] },
  fillFromInitial: true,
  adapter: (id) => fileAdapter(cartFile(id), { ttl: WEEK }),
});

/** One for all users, in this server's memory. */
export const sales = createServerStore({ storage: 'persistent', key: 'sales', initial: 0 });
