import fc from 'fast-check';

// Random templates, each with the HTML that a direct reading of the rules gives for it. An
// expression is a number `k`, which stands for `(k + x) % 3` where x is the innermost loop's item.

const expression = fc.nat(2);
const code = (k) => `(${k} + x) % 3`;
const value = (k, x) => (k + x) % 3;

function nodes(depth, slots = false) {
  const element = fc.record({
    tag: fc.constantFrom('div', 'span', 'Fragment', 'Box'),
    children: depth ? nodes(depth - 1) : fc.constant([]),
  });
  const card = depth
    ? fc.record({ tag: fc.constant('Card'), children: nodes(depth - 1, true) })
    : element;
  const slot = fc.constantFrom(undefined, slots ? 'title' : undefined);
  const leaf = fc
    .tuple(fc.oneof(element, card), slot)
    .map(([node, name]) => ({ ...node, slot: name }));
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const loop = fc.record({
    count: expression,
    filter: optional(expression),
    body: leaf,
    empty: optional(leaf),
    wait: fc.boolean(),
  });
  const branches = fc.array(fc.record({ test: expression, body: fc.oneof(leaf, leaf, loop) }), {
    minLength: 1,
    maxLength: 3,
  });
  const chain = fc.record({ branches, otherwise: optional(leaf), subject: optional(expression) });
  return fc.array(fc.oneof(leaf, loop, chain), { maxLength: 3 });
}

function print(node, extra = '') {
  if (node.tag) {
    const own = node.tag === 'Card' ? '' : '<i>{x}</i>';
    const slot = node.slot ? ` slot="${node.slot}"` : '';
    return `<${node.tag}${slot}${extra}>${own}${node.children.map((child) => print(child)).join('')}</${node.tag}>`;
  }
  if (node.body) {
    const filter =
      node.filter === undefined ? '' : ` d:if={${node.wait ? 'await ' : ''}${code(node.filter)}}`;
    const empty = node.empty ? `\n${print(node.empty, ' d:empty')}` : '';
    return print(node.body, `${extra} d:for="x in ${code(node.count)}"${filter}`) + empty;
  }
  const isSwitch = node.subject !== undefined;
  const branches = node.branches.map(({ test, body }, index) => {
    const attribute = ` d:${isSwitch ? 'case' : index ? 'elseif' : 'if'}={${code(test)}}`;
    // Beside d:for, a d:if would test each item.
    return print(!isSwitch && !index && body.body ? body.body : body, attribute);
  });
  if (node.otherwise) branches.push(print(node.otherwise, isSwitch ? ' d:default' : ' d:else'));
  return isSwitch
    ? `<div d:switch={${code(node.subject)}}> ${branches.join(' ')} </div>`
    : branches.join(' <!-- -->\n');
}

/** The elements that a node renders, each with its value of x. */
function expand(node, x) {
  if (node.tag) return [[node, x]];
  if (node.body) {
    const items = [1, 2]
      .slice(0, value(node.count, x))
      .filter((item) => node.filter === undefined || value(node.filter, item));
    return items.length > 0 || !node.empty
      ? items.map((item) => [node.body, item])
      : [[node.empty, x]];
  }
  const isSwitch = node.subject !== undefined;
  const index = node.branches.findIndex(({ test }) =>
    isSwitch ? value(test, x) === value(node.subject, x) : value(test, x),
  );
  if (index < 0) return node.otherwise ? [[node.otherwise, x]] : [];
  const { body } = node.branches[index];
  return expand(!isSwitch && !index && body.body ? body.body : body, x);
}

function render(list, outer, slot) {
  const elements = list
    .flatMap((node) => expand(node, outer))
    .filter(([node]) => node.slot === slot);
  const html = elements.map(([{ tag, children }, x]) => {
    if (tag === 'Card')
      return `<article>${render(children, x, 'title')}|${render(children, x)}</article>`;
    const inner = `<i>${x}</i>${render(children, x)}`;
    const name = tag === 'Box' ? 'section' : tag;
    return tag === 'Fragment' ? inner : `<${name}>${inner}</${name}>`;
  });
  return html.join('');
}

export function randomTemplates(count) {
  return fc.sample(nodes(2), { seed: 13, numRuns: count }).map((list) => ({
    template: `<main>${list.map((node) => print(node)).join('')}</main>`,
    html: `<main>${render(list, 0)}</main>`,
  }));
}
