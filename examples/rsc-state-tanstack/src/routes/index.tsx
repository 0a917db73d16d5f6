import { createFileRoute } from '@tanstack/react-router';
import { createServerFn } from '@tanstack/react-start';
import { renderServerComponent } from '@tanstack/react-start/rsc';
import { Greeting } from '../greeting.server.tsx';

const getGreeting = createServerFn().handler(async () => ({
  greeting: await renderServerComponent(<Greeting />),
}));

export const Route = createFileRoute('/')({
  loader: () => getGreeting(),
  component: () => <>{Route.useLoaderData().greeting}</>,
});
