import { z } from 'zod';

/** What the server needs, in every context. */
export const schema = z.object({
  title: z.string().min(1),
  currency: z.enum(['USD', 'EUR', 'GBP']),
  api: z.object({ url: z.url(), timeoutMs: z.number().positive() }),
  features: z.object({ debugBar: z.boolean(), newCheckout: z.boolean() }),
  db: z.object({ host: z.string(), password: z.string().min(8) }),
});
