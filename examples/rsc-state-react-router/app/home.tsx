import { user } from './user.server.ts';

function Greeting() {
  return <h1>{`Hello, ${user.read().name}`}</h1>;
}

export async function ServerComponent() {
  await user.get();
  return <Greeting />;
}
