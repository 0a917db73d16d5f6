import { withStores } from 'rsc-state';
import { theme, user } from '../../stores';

export function GET(): Promise<Response> {
  return withStores(async () => Response.json({ ...(await user.get()), ...(await theme.get()) }));
}
