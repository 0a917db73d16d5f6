import { createHmac, timingSafeEqual } from 'node:crypto';
import { secret } from '../../secrets';
import { accountCartId } from '../../session';
import { cart, sales } from '../../stores';

function isSigned(body: string, signature: string): boolean {
  const expected = createHmac('sha256', secret('WEBHOOK_SECRET')).update(body).digest();
  const given = Buffer.from(signature, 'hex');
  return given.length === expected.length && timingSafeEqual(given, expected);
}

/**
 * The payment provider calls this, so there is no session. `for` trusts any id, so the handler
 * checks the signature first.
 */
export async function POST(request: Request): Promise<Response> {
  const body = await request.text();
  if (!isSigned(body, request.headers.get('x-signature') ?? '')) {
    return new Response('Wrong signature', { status: 401 });
  }
  const { account } = JSON.parse(body) as { account: string };
  await cart.for(accountCartId(account)).reset();
  await sales.update((count) => count + 1);
  return new Response(null, { status: 204 });
}
