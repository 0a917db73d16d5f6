import { rollout, semver } from 'bigfig/match';

/** Whether a context's value meets one label of a condition, by the rules in docs/check.md. */
function meetsLabel(name, label, value) {
  if (label === '(unset)') return value === undefined;
  if (value === undefined) return false;
  if (name === 'user') return rollout(label)(value);
  if (name === 'app') return semver(label)(value);
  if (name !== 'size') return label === String(value);
  const [, after, from, through, to] = /^(>?)(.*)\.\.(=?)(.*)$/.exec(label) ?? [];
  if (from === undefined) return value === Number(label);
  const isAbove = from === '' || (after ? value > +from : value >= +from);
  return isAbove && (to === '' || (through ? value <= +to : value < +to));
}

/**
 * Returns true if a context meets a printed condition. It assumes that `user` is a roll-out, `app`
 * is a version and `size` is a range.
 */
export const meets = (when, context) =>
  when.split(' or ').some((alternative) => {
    if (alternative === 'every context') return true;
    const conditions = alternative.replace(/^\[|, .*% of users\]?$/g, '').match(/(?:"[^"]*"|\S)+/g);
    return conditions.every((condition) => {
      const [, name, not, labels] = /^(\w+)(!?)=(.*)$/.exec(condition);
      const isAny = labels
        .split('|')
        .some((label) => meetsLabel(name, label.replaceAll('"', ''), context[name]));
      return not ? !isAny : isAny;
    });
  });

/** Every combination of the values, and of leaving each dimension out. */
export const everyContextOf = (values) =>
  Object.entries(values).reduce(
    (contexts, [name, list]) =>
      contexts.flatMap((context) =>
        [undefined, ...list].map((value) => ({ ...context, [name]: value })),
      ),
    [{}],
  );

/** Returns one real id for each combination of these roll-outs that an id can be in. */
export function idsFor(texts) {
  const tests = texts.map(rollout);
  const ids = Array.from({ length: 3000 }, (_, id) => `u${id}`);
  return [...new Map(ids.map((id) => [tests.map((test) => test(id)).join(), id])).values()];
}
