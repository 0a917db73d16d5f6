import { randomBytes, randomUUID, scryptSync, timingSafeEqual } from 'node:crypto';
import { db } from './db.server.ts';

const COOKIE = 'Path=/; HttpOnly; SameSite=Lax';

export function redirect(location: string, cookie?: string) {
  const headers = new Headers({ location });
  if (cookie) headers.set('set-cookie', cookie);
  return new Response(null, { status: 303, headers });
}

function tokenOf(request: Request) {
  return /(?:^|; )session=([\w-]+)/.exec(request.headers.get('cookie') ?? '')?.[1] ?? '';
}

export function findUser(request: Request) {
  const session = db.prepare('select user from sessions where token = ?').get(tokenOf(request));
  return session?.user as string | undefined;
}

/** Returns a cookie, or nothing if the password is wrong. The first use of a name registers it. */
export function startSession(name: string, password: string) {
  const known = db.prepare('select salt, hash from users where name = ?').get(name) as
    { salt: Uint8Array; hash: Uint8Array } | undefined;
  const salt = known?.salt ?? randomBytes(16);
  const hash = scryptSync(password, salt, 32);
  if (!known) db.prepare('insert into users values (?, ?, ?)').run(name, salt, hash);
  else if (!timingSafeEqual(hash, known.hash)) return undefined;
  const token = randomUUID();
  db.prepare('insert into sessions values (?, ?)').run(token, name);
  return `session=${token}; ${COOKIE}`;
}

export function endSession(request: Request) {
  db.prepare('delete from sessions where token = ?').run(tokenOf(request));
  return `session=; Max-Age=0; ${COOKIE}`;
}
