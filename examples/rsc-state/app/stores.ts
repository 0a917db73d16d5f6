import { createHash } from 'node:crypto';
import { fileAdapter } from 'rsc-state/file';
import { createServerStore } from 'rsc-state/next';
import { accountCartId, getSession, guestCartId } from './session';

const WEEK = 7 * 86_400;

export interface Item {
  id: string;
  name: string;
}

/** Each request has its own state, which is loaded from the session. */
export const user = createServerStore({
  initial: { name: '' },
  load: async () => ({ name: (await getSession()).name ?? '' }),
  derive: ({ name }) => ({ greeting: `Hello, ${name || 'guest'}` }),
});

/**
 * Hashes the id, because it may contain "../", be too long for a file name, or differ from another
 * id only in case.
 */
function cartFile(id: string): string {
  const name = createHash('sha256').update(id).digest('hex');
  return `${process.env.CART_FOLDER ?? '.data/carts'}/${name}.json`;
}

/** Each guest or account has its own cart, which is kept for a week after its last change. */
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

/** All users share this count, which is kept in the server's memory. */
export const sales = createServerStore({ storage: 'persistent', key: 'sales', initial: 0 });
