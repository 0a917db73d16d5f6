import { Auth } from '@auth/core';
import { PrismaAdapter } from '@auth/prisma-adapter';
import { betterAuth } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { withParanoid } from 'prisma-paranoid';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runDocSample } from '../support/docs.ts';
import { fixture } from '../support/generate.ts';
import { openDatabase } from '../support/open.ts';
import type { Provider } from '../support/open.ts';

// Both libraries are called as functions, so nothing listens at this address.
const origin = 'http://localhost';
const secret = 'a secret that only these tests use, 0123456789';

export function testSignIn(provider: Provider) {
  describe(`sign-in on ${provider}`, () => {
    let host;
    let prisma;
    beforeAll(async () => {
      host = await openDatabase(provider, 7, '', fixture('sign-in.prisma'), fixture('sign-in.sql'));
      prisma = withParanoid(host.connect(), {
        metadata: host.metadata,
        auto: true,
        hideOrphans: true,
      });
    });
    afterAll(() => host?.close());

    test("Auth.js finds no session for a deleted user's cookie, until a restore", async () => {
      const adapter = PrismaAdapter(prisma);
      const { id } = await adapter.createUser({ email: 'ann@example.com' });
      const expires = new Date(Date.now() + 86_400_000);
      await adapter.createSession({ sessionToken: 'old', userId: id, expires });
      const session = async () => {
        const request = new Request(`${origin}/auth/session`, {
          headers: { cookie: 'authjs.session-token=old' },
        });
        return (
          await Auth(request, {
            adapter,
            secret,
            providers: [],
            trustHost: true,
            basePath: '/auth',
          })
        ).json();
      };
      expect(await session()).toMatchObject({ user: { email: 'ann@example.com' } });
      await adapter.deleteUser(id);
      expect(await session()).toBeNull();
      await prisma.user.restore({ where: { id } });
      expect(await session()).toMatchObject({ user: { email: 'ann@example.com' } });
    });

    test('a deleted user signs up again with the same account, as the guide says', async () => {
      const adapter = PrismaAdapter(prisma);
      const account = { type: 'oauth', provider: 'github', providerAccountId: '7' };
      const signUp = async () => {
        const user = await adapter.createUser({ email: 'bob@example.com' });
        await adapter.linkAccount({ ...account, userId: user.id });
        return user.id;
      };
      const first = await signUp();
      await adapter.deleteUser(first);
      expect(
        await adapter.getUserByAccount({ provider: 'github', providerAccountId: '7' }),
      ).toBeNull();
      await expect(signUp()).rejects.toMatchObject({ code: 'P2002' });

      const { callbacks } = await runDocSample('relations.md: Signing up again', { prisma });
      expect(await callbacks.signIn({ user: { email: 'bob@example.com' }, account })).toBe(true);
      const second = await signUp();
      await callbacks.signIn({ user: { email: 'bob@example.com' }, account });
      expect(
        await adapter.getUserByAccount({ provider: 'github', providerAccountId: '7' }),
      ).toMatchObject({ id: second, email: 'bob@example.com' });
      expect(await prisma.$onlyDeleted().user.findMany()).toMatchObject([{ id: first }]);
    });

    test("better-auth finds no session for a deleted user's cookie, until a restore", async () => {
      const { api } = betterAuth({
        baseURL: origin,
        secret,
        telemetry: { enabled: false },
        database: prismaAdapter(prisma, { provider }),
        emailAndPassword: { enabled: true },
        user: { modelName: 'person' },
        account: { modelName: 'login' },
        session: { modelName: 'visit' },
      });
      const body = { name: 'Cy', email: 'cy@example.com', password: 'a long password' };
      const signedUp = await api.signUpEmail({ body, returnHeaders: true });
      const headers = new Headers({ cookie: signedUp.headers.getSetCookie()[0].split(';')[0] });
      const where = { id: signedUp.response.user.id };
      expect(await api.getSession({ headers })).toMatchObject({ user: where });
      await prisma.person.delete({ where });
      expect([await api.getSession({ headers }), await prisma.visit.count()]).toEqual([null, 0]);
      await prisma.person.restore({ where });
      expect(await api.getSession({ headers })).toMatchObject({ user: where });
    });
  });
}
