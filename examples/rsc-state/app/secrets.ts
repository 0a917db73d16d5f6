/** Reads a secret from the environment. Only `next dev` has a default. */
export function secret(name: 'SESSION_PASSWORD' | 'WEBHOOK_SECRET'): string {
  const value = process.env[name];
  if (value) return value;
  if (process.env.NODE_ENV === 'development') return 'for development only, and not a secret';
  throw new Error(`Set ${name} to a random string of at least 32 characters.`);
}
