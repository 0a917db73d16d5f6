import { user } from '../stores';

function Name() {
  // The page has waited for the store, so its children can read it at once.
  return <h1>{user.select(({ name }) => `Profile of ${name || 'nobody'}`)}</h1>;
}

export default async function Profile() {
  await user.get();
  return <Name />;
}
