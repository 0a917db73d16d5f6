import { theme, user } from '../../stores';

export async function GET(): Promise<Response> {
  return Response.json({ ...(await user.get()), ...(await theme.get()) });
}
