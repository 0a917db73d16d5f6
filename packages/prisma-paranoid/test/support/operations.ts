import fc from 'fast-check';

// Random Prisma calls on the fixture's blog. They avoid the documented differences between soft and
// real deletes. So new rows get new ids, and no call has a cursor, or reads a like or a foreign
// key.

const relations = {
  org: { users: ['user'] },
  user: {
    org: 'org',
    profile: 'profile',
    avatar: 'avatar',
    posts: ['post'],
    comments: ['comment'],
  },
  profile: { user: 'user' },
  avatar: { user: 'user' },
  post: { author: 'user', comments: ['comment'], tags: ['tag'] },
  comment: { post: 'post', author: 'user', parent: 'comment', replies: ['comment'] },
  tag: { posts: ['post'] },
};
const required = ['profile.user', 'post.author', 'comment.post'];
const textOf = {
  org: 'name',
  user: 'name',
  profile: 'bio',
  avatar: 'url',
  post: 'title',
  comment: 'text',
  tag: 'name',
};

export const models = Object.keys(relations);

const only = (key, value) => value.map((inner) => ({ [key]: inner }));
const each = (model, make) =>
  Object.entries(relations[model]).map(([name, target]) =>
    make(name, [target].flat()[0], Array.isArray(target)),
  );
const memo = (make) => {
  const made = new Map();
  return (...key) => made.get(`${key}`) ?? made.set(`${key}`, make(...key)).get(`${key}`);
};

const id = fc.integer({ min: 1, max: 5 });
const unique = only('id', id);
const text = (model) => only(textOf[model], fc.constantFrom('a', 'b'));
const scalarWhere = (model) =>
  fc.oneof(fc.constant({}), unique, only('id', only('gt', id)), text(model));

const where = memo((model, depth) => {
  if (depth === 0) return scalarWhere(model);
  const inner = where(model, depth - 1);
  const filters = each(model, (name, target, list) => {
    const nested = where(target, depth - 1);
    if (list) {
      return only(name, fc.oneof(...['some', 'every', 'none'].map((key) => only(key, nested))));
    }
    const optional = !required.includes(`${model}.${name}`);
    const nulls = optional ? [fc.constantFrom(null, { is: null }, { isNot: null })] : [];
    return only(name, fc.oneof(nested, only('is', nested), only('isNot', nested), ...nulls));
  });
  const logic = ['AND', 'OR', 'NOT'].map((key) => only(key, fc.array(inner, { maxLength: 2 })));
  return fc.oneof(scalarWhere(model), fc.oneof(...logic), {
    weight: 2,
    arbitrary: fc.oneof(...filters),
  });
});

const orderBy = fc.constant({ id: 'asc' });

const select = memo((model, depth) => {
  const own = { id: fc.constant(true), [textOf[model]]: fc.constant(true) };
  if (depth === 0) return fc.record(own);
  const nested = each(model, (name, target, list) => {
    const args = { select: select(target, depth - 1) };
    return [name, fc.record(list ? { ...args, where: where(target, 1), orderBy } : args)];
  });
  return fc.record({ ...own, ...Object.fromEntries(nested) }, { requiredKeys: Object.keys(own) });
});

/** A placeholder for an id that no row has had. `withFreshIds` replaces it. */
const fresh = fc.constant({ id: 'fresh' });

const data = memo((model, depth, parent) => {
  if (depth === 0) return text(model);
  const nested = each(model, (name, target, list) => {
    // A nested write cannot go back along the relation that it came from.
    if (target === parent) return text(model);
    const change = data(target, depth - 1, model);
    if (!list) {
      const optional = !required.includes(`${model}.${name}`) && target !== 'org';
      const owned = ['post', 'comment'].includes(model) && name !== 'parent';
      const writes = [only('update', change)];
      if (optional && model === 'user') writes.push(fc.constant({ delete: true }));
      if (owned && target === 'user') {
        const create = fc.constant({ id: 'fresh', email: 'unused' });
        writes.push(only('upsert', fc.record({ create, update: text(target) })));
      }
      if (owned) writes.push(only('connect', unique));
      return only(name, fc.oneof(...writes));
    }
    const writes = [
      only('update', fc.record({ where: unique, data: change })),
      only('updateMany', fc.record({ where: scalarWhere(target), data: text(target) })),
    ];
    // A cascade runs after the call's other writes, so deeper down only leaves are deleted.
    if (target === 'tag' || (target === 'post' && depth === 2)) {
      writes.push(only('delete', unique), only('deleteMany', scalarWhere(target)));
    }
    if (target !== 'comment') writes.push(only('connect', unique));
    if (['tag', 'user'].includes(target) || model === 'tag') {
      writes.push(only('set', fc.uniqueArray(unique, { maxLength: 2, selector: (row) => row.id })));
      writes.push(only('disconnect', unique));
    }
    if (target === 'tag' || (model === 'user' && target === 'post')) {
      writes.push(only('create', fresh));
      writes.push(only('connectOrCreate', fc.record({ where: unique, create: fresh })));
      writes.push(
        only('upsert', fc.record({ where: unique, create: fresh, update: text(target) })),
      );
    }
    const several = fc.array(fc.oneof(...writes), { minLength: 1, maxLength: depth === 2 ? 3 : 1 });
    return only(
      name,
      several.map((parts) => Object.assign({}, ...parts)),
    );
  });
  return fc.oneof(text(model), ...nested);
});

function callsOn(model) {
  const filter = where(model, 2);
  const plain = select(model, 0);
  const calls = {
    findMany: { where: filter, select: select(model, 2), orderBy, take: fc.constantFrom(2, 9) },
    findFirst: { where: filter, select: plain, orderBy },
    findUnique: { where: unique, select: select(model, 2) },
    count: { where: filter },
    aggregate: { where: filter, _sum: fc.constant({ id: true }) },
    update: { where: unique, data: data(model, 2), select: plain },
    // On MariaDB, Prisma fails if the filter of these leads back to the model's own table.
    updateMany: { where: where(model, model === 'comment' ? 0 : 1), data: text(model) },
    ...(model !== 'org' && { delete: { where: unique, select: plain } }),
    // MariaDB's count leaves out the replies that its own cascade reached first.
    ...(!['org', 'comment'].includes(model) && { deleteMany: { where: where(model, 1) } }),
    ...(model === 'tag' && {
      upsert: { where: unique, create: fresh, update: text(model), select: plain },
    }),
  };
  return Object.entries(calls).map(([operation, args]) => ({
    weight: { update: 6, findMany: 4, delete: 3 }[operation] ?? 1,
    arbitrary: fc.record(args).map((given) => ({ model, operation, args: given })),
  }));
}

/** Calls that name a user by an email, which may have been deleted and used again. */
const byEmail = id.chain((number) => {
  const email = `${number}`;
  const args = { where: { email }, select: { id: true, name: true } };
  const create = { id: 'fresh', email };
  return fc
    .constantFrom(
      ['create', { data: create, select: args.select }],
      // Without a second condition, a plain client would send ON CONFLICT, which fails on a partial
      // index.
      [
        'upsert',
        { ...args, where: { email, NOT: { name: 'x', id: 0 } }, create, update: { name: 'b' } },
      ],
      ['update', { ...args, data: { name: 'a' } }],
      ['findUnique', args],
      ['delete', args],
    )
    .map(([operation, given]) => ({ model: 'user', operation, args: given }));
});

export const call = fc.oneof(...models.flatMap(callsOn), { weight: 25, arbitrary: byEmail });

/** Plain copies of the calls, with the new ids filled in. */
export function withFreshIds(calls) {
  let next = 100;
  return JSON.parse(JSON.stringify(calls), (_, value) => {
    if (value === 'unused') return `new ${next++}`;
    return value === 'fresh' ? next++ : value;
  });
}

/** Everything that a client can see, with one level of relations and their counts. */
export async function visibleState(client) {
  const state = {};
  for (const model of models) {
    const keys = each(model, (name, _, list) => [
      name,
      { select: { id: true }, ...(list && { orderBy: { id: 'asc' } }) },
    ]);
    const lists = each(model, (name, _, list) => (list ? [[name, true]] : [])).flat();
    const _count = lists.length > 0 && { select: Object.fromEntries(lists) };
    const fields = {
      id: true,
      [textOf[model]]: true,
      ...Object.fromEntries(keys),
      ...(_count && { _count }),
    };
    state[model] = await client[model].findMany({ orderBy: { id: 'asc' }, select: fields });
  }
  return state;
}
