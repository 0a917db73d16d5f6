import { unstable_getRequest as getRequest } from 'react-router';
import { createServerStore } from 'rsc-state';

export const user = createServerStore({
  initial: { name: 'guest' },
  load: () => ({
    name: /\bname=([\w-]+)/.exec(getRequest().headers.get('cookie') ?? '')?.[1] ?? 'guest',
  }),
});
