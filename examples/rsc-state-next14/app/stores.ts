import { cookies } from 'next/headers';
import { createServerStore } from 'rsc-state';

/** One for each request: loaded from a cookie, and saved to it. */
export const user = createServerStore({
  initial: { name: '' },
  load: () => ({ name: cookies().get('name')?.value ?? '' }),
  derive: ({ name }) => ({ greeting: `Hello, ${name || 'guest'}` }),
  onUpdate: (_, { name }) => cookies().set('name', name, { httpOnly: true }),
});

/** One for all users. */
export const theme = createServerStore({
  storage: 'persistent',
  key: 'theme',
  initial: { dark: false },
});
