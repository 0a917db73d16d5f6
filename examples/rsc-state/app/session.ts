import { getIronSession } from 'iron-session';
import type { IronSession } from 'iron-session';
import { cookies } from 'next/headers';
import { secret } from './secrets';

export interface Session {
  guestId?: string;
  name?: string;
}

export async function getSession(): Promise<IronSession<Session>> {
  return getIronSession<Session>(await cookies(), {
    cookieName: 'session',
    password: secret('SESSION_PASSWORD'),
  });
}

// The prefixes ensure that a guest's id can never equal an account's id.
export const guestCartId = (guestId: string): string => `guest:${guestId}`;
export const accountCartId = (name: string): string => `account:${name}`;
