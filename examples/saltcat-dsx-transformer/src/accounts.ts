const accounts = new Map([
  ['ada', { name: 'Ada', token: 'server-only-token-1' }],
  ['grace', { name: 'Grace', token: 'server-only-token-2' }],
]);

/** Stands in for a database. Only server code imports it. */
export async function findAccount(login: string, key: string) {
  if (!key) throw new Error('The database needs a key.');
  return accounts.get(login);
}
