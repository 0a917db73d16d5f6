import fc from 'fast-check';
import { propertySeed } from '../../../../scripts/testing/seed.ts';

// Generates random templates, and computes the expected HTML with a simple interpreter. Each
// expression is stored as a number `k`, which means `(k + x) % 3`. Loops and d:let declare a new x.

const expression = fc.nat(2);
const code = (k) => `(${k} + x) % 3`;
const value = (k, x) => (k + x) % 3;
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const seldom = (arbitrary) =>
  fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(undefined), weight: 3 });
const slot = fc.constantFrom(undefined, 'title');

/**
 * Returns a random group of siblings. `branchSlot` picks each branch's slot, if they may differ.
 */
function unit(depth, branchSlot) {
  const element = fc.record({
    tag: fc.constantFrom('div', 'span', 'Fragment', 'Box'),
    children: depth
      ? fc.array(unit(depth - 1, fc.constant(undefined)), { maxLength: 3 })
      : fc.constant([]),
    let: seldom(expression),
    wrap: seldom(expression),
    hasText: fc.boolean(),
    isBraced: fc.boolean(),
  });
  const leaf = depth
    ? fc.oneof(element, fc.record({ tag: fc.constant('Card'), children: cardChildren(depth - 1) }))
    : element;
  const loop = fc.record({
    count: expression,
    filter: optional(expression),
    body: leaf,
    empty: optional(leaf),
    wait: fc.boolean(),
    isBraced: fc.boolean(),
  });
  const branch = fc.record({
    test: expression,
    second: seldom(expression),
    body: fc.oneof(leaf, leaf, loop),
    slot: branchSlot,
  });
  const chain = fc.record({
    branches: fc.array(branch, { minLength: 1, maxLength: 3 }),
    otherwise: optional(leaf),
    subject: optional(expression),
    isBraced: fc.boolean(),
  });
  return fc.oneof(leaf, loop, chain);
}

/**
 * Returns a component's children. They are groups with one slot each, or one group with mixed
 * slots, or two groups in the branches of a handwritten ternary.
 */
function cardChildren(depth) {
  const whole = fc
    .tuple(unit(depth, fc.constant(undefined)), slot)
    .map(([node, name]) => ({ ...node, slot: name }));
  const guarded = fc.record({ guard: expression, yes: whole });
  const ternary = fc.record({ guard: expression, yes: whole, no: whole });
  return fc.oneof(
    fc.array(fc.oneof(whole, whole, guarded), { maxLength: 3 }),
    fc.tuple(unit(depth, slot)),
    fc.tuple(ternary),
  );
}

/** A handwritten expression can contain only one element. */
function single(node) {
  if (node.body) return { ...node, empty: undefined };
  if (!node.branches || node.subject !== undefined) return node;
  return { ...node, branches: node.branches.slice(0, 1), otherwise: undefined };
}

/** A d:if on the same element as d:for would filter the items, so a first branch has no loop. */
const bodyOf = ({ subject, branches }, index) => {
  const { body } = branches[index];
  return subject === undefined && index === 0 && body.body ? body.body : body;
};

function print(node, isMdx, extra = '', inherited = undefined) {
  const name = node.slot ?? inherited;
  const inner = (child, attributes, own = name) => print(child, isMdx, attributes, own);
  const written = (text) => (node.isBraced ? `{${text}}` : `"${text}"`);
  if (node.yes) {
    const [yes, no] = [node.yes, node.no].map((arm) => arm && inner(single(arm)));
    return no ? `{${code(node.guard)} ? ${yes} : ${no}}` : `{${code(node.guard)} > 0 && ${yes}}`;
  }
  if (node.tag) {
    const attributes = [
      name ? ` slot="${name}"` : '',
      extra,
      node.let === undefined ? '' : ` d:let=${written(`x = ${code(node.let)}`)}`,
      node.wrap === undefined ? '' : ` d:wrap={${code(node.wrap)}}`,
    ];
    const children = node.children.map((child) => print(child, isMdx)).join('');
    const text = node.hasText && !isMdx ? '\n  word\n' : '';
    return `<${node.tag}${attributes.join('')}>${text}${node.tag === 'Card' ? '' : '<i>{x}</i>'}${children}</${node.tag}>`;
  }
  if (node.body) {
    const filter =
      node.filter === undefined
        ? ''
        : ` d:if={${node.wait && !isMdx ? 'await ' : ''}${code(node.filter)}}`;
    const empty = node.empty ? (isMdx ? ' ' : '\n') + inner(node.empty, ' d:empty') : '';
    return (
      inner(node.body, `${extra} d:for=${written(`x in ${code(node.count)}`)}${filter}`) + empty
    );
  }
  const isSwitch = node.subject !== undefined;
  const branches = node.branches.map(({ test, second, slot: own }, index) => {
    const attribute = isSwitch
      ? ` d:case=${written((second === undefined ? [test] : [test, second]).map(code).join(', '))}`
      : ` d:${index ? 'elseif' : 'if'}={${code(test)}}`;
    return print(bodyOf(node, index), isMdx, attribute, own ?? (isSwitch ? undefined : name));
  });
  if (node.otherwise) {
    branches.push(
      isSwitch ? print(node.otherwise, isMdx, ' d:default') : inner(node.otherwise, ' d:else'),
    );
  }
  return isSwitch
    ? `<div${name ? ` slot="${name}"` : ''} d:switch={${code(node.subject)}}> ${branches.join(' ')} </div>`
    : branches.join(isMdx ? ' ' : ' <!-- -->\n');
}

const afterLet = (leaf, x) => (leaf.let === undefined ? x : value(leaf.let, x));

/** The elements that a node renders, each with its value of x and its slot. */
function expand(node, x, inherited) {
  const name = node.slot ?? inherited;
  if (node.yes) {
    const arm = value(node.guard, x) ? node.yes : node.no;
    return arm ? expand(single(arm), x) : [];
  }
  if (node.tag) return [{ node, x: afterLet(node, x), name }];
  if (node.body) {
    const items = [1, 2]
      .slice(0, value(node.count, x))
      .filter((item) => node.filter === undefined || value(node.filter, afterLet(node.body, item)));
    if (items.length === 0 && node.empty) return expand(node.empty, x, name);
    return items.flatMap((item) => expand(node.body, item, name));
  }
  const index = node.branches.findIndex(({ test, second = test }, at) =>
    node.subject === undefined
      ? value(test, at === 0 ? afterLet(bodyOf(node, 0), x) : x)
      : [test, second].some((k) => value(k, x) === value(node.subject, x)),
  );
  if (index < 0) return node.otherwise ? expand(node.otherwise, x, name) : [];
  return expand(bodyOf(node, index), x, node.branches[index].slot ?? name);
}

/** `textIn` returns what an element's text on its own line renders as. */
function render(list, outer, textIn, wanted) {
  const elements = list
    .flatMap((node) => expand(node, outer))
    .filter(({ name }) => name === wanted);
  const html = elements.map(({ node: { tag, children, wrap, hasText }, x }) => {
    if (tag === 'Card') {
      return `<article>${render(children, x, textIn, 'title')}|${render(children, x, textIn)}</article>`;
    }
    const inner = `${hasText ? textIn(tag) : ''}<i>${x}</i>${render(children, x, textIn)}`;
    const name = tag === 'Box' ? 'section' : tag;
    return tag === 'Fragment' || (wrap !== undefined && !value(wrap, x))
      ? inner
      : `<${name}>${inner}</${name}>`;
  });
  return html.join('');
}

export function randomTemplates(count) {
  const lists = fc.array(unit(2, fc.constant(undefined)), { minLength: 1, maxLength: 3 });
  return fc.sample(lists, { seed: propertySeed, numRuns: count }).map((list) => ({
    astro: `<main>${list.map((node) => print(node, false)).join('')}</main>`,
    mdx: list.map((node) => print(node, true)).join('\n\n'),
    html: (textIn = () => '') => `<main>${render(list, 0, textIn)}</main>`,
  }));
}
