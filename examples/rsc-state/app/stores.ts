import { cookies } from 'next/headers';
import { createServerStore } from 'rsc-state';

/** One for each request: loaded from a cookie, and saved to it. */
export const user = createServerStore({
  initial: { name: '' },
  load: async () => ({ name: (await cookies()).get('name')?.value ?? '' }),
  derive: ({ name }) => ({ greeting: `Hello, ${name || 'guest'}` }),
  onUpdate: async (_, { name }) => (await cookies()).set('name', name, { httpOnly: true }),
});

/** One for all users. */
export const theme = createServerStore({
  storage: 'persistent',
  key: 'theme',
  initial: { dark: false },
});
