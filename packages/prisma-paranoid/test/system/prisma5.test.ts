import { expect, test } from 'vitest';
import { host, paranoid, useHost } from '../support/host.ts';
import '../suite/index.ts';

useHost('sqlite', 5);

test('middleware sees the call as it was made, and what it adds is filtered', async () => {
  const base = host.connect();
  const client = base.$extends(paranoid());
  const actions = [];
  base.$use((params, next) => {
    actions.push(params.action);
    return next({ ...params, args: { ...params.args, include: { comments: true } } });
  });
  expect((await client.post.delete({ where: { id: 1 } })).comments).toHaveLength(2);
  expect(actions).toEqual(['delete']);
});
