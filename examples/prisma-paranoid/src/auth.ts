import { randomUUID } from 'node:crypto';
import { Auth } from '@auth/core';
import type { AuthConfig } from '@auth/core';
import { PrismaAdapter } from '@auth/prisma-adapter';
import type { Database } from './database.ts';

/** Sets up Auth.js with sign-in by email link. `sendLink` replaces a mail server. */
export function createAuth(prisma: Database, sendLink: (url: string) => void) {
  const config: AuthConfig = {
    adapter: PrismaAdapter(prisma),
    secret: randomUUID(),
    basePath: '/auth',
    trustHost: true,
    providers: [
      {
        id: 'email',
        name: 'Email',
        type: 'email',
        sendVerificationRequest: ({ url }) => sendLink(url),
      },
    ],
  };
  return {
    handle: (request: Request) => Auth(request, config),
    /** The email address of the user who is signed in, if there is one. */
    async emailOf({ url, headers }: Request): Promise<string | undefined> {
      const response = await Auth(new Request(new URL('/auth/session', url), { headers }), config);
      const session = (await response.json()) as { user: { email: string } } | null;
      return session?.user.email;
    },
  };
}
