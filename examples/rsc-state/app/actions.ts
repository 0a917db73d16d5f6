'use server';

import { revalidatePath } from 'next/cache';
import { accountCartId, getSession, guestCartId } from './session';
import { cart } from './stores';
import type { Item } from './stores';

export async function addToCart(form: FormData): Promise<void> {
  const session = await getSession();
  if (!session.name && !session.guestId) {
    session.guestId = crypto.randomUUID();
    await session.save();
  }
  const item = { id: crypto.randomUUID(), name: String(form.get('item')) };
  await cart.update((state) => ({ ...state, items: [...state.items, item] }));
  revalidatePath('/');
}

/** Skips items that are already there, so a sign-in that is repeated adds nothing twice. */
const merge = (mine: Item[], added: Item[]): Item[] => [
  ...mine,
  ...added.filter((item) => !mine.some(({ id }) => id === item.id)),
];

export async function signIn(form: FormData): Promise<void> {
  // Anyone can claim any name here. A real app checks a password first.
  const name = String(form.get('name'));
  const session = await getSession();
  if (session.guestId) {
    const guestCart = cart.for(guestCartId(session.guestId));
    const { items } = await guestCart.get();
    await cart
      .for(accountCartId(name))
      .update((mine) => ({ ...mine, items: merge(mine.items, items) }));
    await guestCart.delete();
  }
  delete session.guestId;
  session.name = name;
  await session.save();
}

export async function signOut(): Promise<void> {
  (await getSession()).destroy();
}

export async function deleteAccount(): Promise<void> {
  await cart.delete();
  await signOut();
}
