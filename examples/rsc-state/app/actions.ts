'use server';

import { revalidatePath } from 'next/cache';
import { cart, theme, user } from './stores';

export async function logIn(form: FormData): Promise<void> {
  await user.patch({ name: String(form.get('name')) });
}

export async function switchTheme(): Promise<void> {
  await theme.update(({ dark }) => ({ dark: !dark }));
  revalidatePath('/', 'layout');
}

export async function addToCart(form: FormData): Promise<void> {
  await cart.update(({ items }) => ({ items: [...items, String(form.get('item'))] }));
  revalidatePath('/cart');
}
