import { createServerStore } from 'rsc-state';
import { unstable_getHeaders as getHeaders } from 'waku/server';

const user = createServerStore({
  initial: { name: 'guest' },
  load: () => ({ name: /\bname=([\w-]+)/.exec(getHeaders().cookie ?? '')?.[1] ?? 'guest' }),
});

function Greeting() {
  return <h1>{`Hello, ${user.read().name}`}</h1>;
}

export default async function Home() {
  await user.get();
  return <Greeting />;
}

export const getConfig = () => ({ render: 'dynamic' }) as const;
