'use server';

import { revalidatePath } from 'next/cache';
import { withStores } from 'rsc-state';
import { theme, user } from './stores';

export async function logIn(form: FormData): Promise<void> {
  await withStores(() => user.patch({ name: String(form.get('name')) }));
}

export async function switchTheme(): Promise<void> {
  await theme.update(({ dark }) => ({ dark: !dark }));
  revalidatePath('/', 'layout');
}
