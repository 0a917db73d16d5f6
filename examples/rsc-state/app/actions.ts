'use server';

import { revalidatePath } from 'next/cache';
import { accountCartId, getSession, guestCartId } from './session';
import type { Session } from './session';
import { cart } from './stores';
import type { Item } from './stores';

const without = (items: Item[], others: Item[]): Item[] =>
  items.filter((item) => !others.some(({ id }) => id === item.id));

/** Skips items that the account already has, so it is safe to repeat. */
async function moveGuestItems({ name, guestId }: Session): Promise<void> {
  if (!name || !guestId) return;
  const guestCart = cart.for(guestCartId(guestId));
  const { items } = await guestCart.get();
  if (items.length === 0) return;
  await cart
    .for(accountCartId(name))
    .update((mine) => ({ ...mine, items: [...mine.items, ...without(items, mine.items)] }));
  // `delete()` would also remove an item that another tab has added since `get()`.
  await guestCart.update((guest) => ({ ...guest, items: without(guest.items, items) }));
}

export async function addToCart(form: FormData): Promise<void> {
  const session = await getSession();
  if (!session.name && !session.guestId) {
    session.guestId = crypto.randomUUID();
    await session.save();
  }
  // Another tab may have added to the guest's cart during the sign-in.
  await moveGuestItems(session);
  const item = { id: crypto.randomUUID(), name: String(form.get('item')) };
  await cart.update((state) => ({ ...state, items: [...state.items, item] }));
  revalidatePath('/');
}

export async function signIn(form: FormData): Promise<void> {
  // Anyone can claim any name here. A real app checks a password first.
  const name = String(form.get('name'));
  const session = await getSession();
  session.name = name;
  await moveGuestItems(session);
  await session.save();
}

export async function signOut(): Promise<void> {
  (await getSession()).destroy();
}

export async function deleteAccount(): Promise<void> {
  const { guestId } = await getSession();
  await cart.delete();
  if (guestId) await cart.for(guestCartId(guestId)).delete();
  await signOut();
}
