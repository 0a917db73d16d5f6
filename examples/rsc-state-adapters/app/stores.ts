import { cookies } from 'next/headers';
import { createServerStore } from 'rsc-state';
import { fileAdapter } from 'rsc-state/file';
import { logging, memoryAdapter } from './adapters';

/** Each request has its own state, which is loaded from a cookie and saved to it. */
export const user = createServerStore({
  initial: { name: '' },
  load: async () => ({ name: (await cookies()).get('name')?.value ?? '' }),
  derive: ({ name }) => ({ greeting: `Hello, ${name || 'guest'}` }),
  onUpdate: async (_, { name }) => (await cookies()).set('name', name, { httpOnly: true }),
});

/** All users share this state, and it survives a restart. */
export const theme = createServerStore({
  storage: 'persistent',
  key: 'theme',
  initial: { dark: false },
  adapter: fileAdapter(process.env.THEME_FILE ?? '.data/theme.json'),
  middleware: [logging('theme')],
});

/** All users share this state, but a restart resets it. */
export const stats = createServerStore({
  storage: 'persistent',
  key: 'stats',
  initial: { logIns: 0 },
  adapter: memoryAdapter(),
  middleware: [logging('stats')],
});
