import { getCookie } from '@tanstack/react-start/server';
import { createServerStore } from 'rsc-state';

const user = createServerStore({
  initial: { name: 'guest' },
  load: () => ({ name: getCookie('name') ?? 'guest' }),
});

export async function Greeting() {
  const { name } = await user.get();
  return <h1>{`Hello, ${name}`}</h1>;
}
