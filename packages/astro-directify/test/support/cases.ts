export const components = {
  'src/Card.astro': `<article data-has={['title', 'default'].filter((name) => Astro.slots.has(name)).join()}><slot name="title">no title</slot>|<slot>no body</slot></article>`,
  'src/Box.astro': '<section {...Astro.props}><slot /></section>',
  'src/Rows.astro': `<Fragment set:html={Astro.slots.render('default', [7])} />`,
  'src/Twice.astro': '<slot /><slot />',
  'src/Provide.astro': '---\nAstro.locals.given = 5;\n---\n<slot />',
  'src/Consume.astro': '<b>{Astro.locals.given}</b>',
  'src/Row.astro': '<tr><td>{Astro.props.n}</td></tr>',
  'src/Maybe.astro': '<slot d:if={Astro.props.on} /><slot name="other" d:else>other</slot>',
};

export const frontmatter = `---
import Box from '../Box.astro';
import Card from '../Card.astro';
import Consume from '../Consume.astro';
import Maybe from '../Maybe.astro';
import Provide from '../Provide.astro';
import Row from '../Row.astro';
import Rows from '../Rows.astro';
import Twice from '../Twice.astro';
const [yes, no, nothing] = [true, false, null];
const rows = [{ name: 'a', visible: true }, { name: 'b', visible: false }, { name: 'c', visible: true }];
const later = (value) => new Promise((resolve) => setTimeout(resolve, 2, value));
let calls = 0;
const next = () => ++calls, item = { get id() { return next(); } };
async function* stream() { yield 'x'; yield await later('y'); }
---
`;

/** Each case is a template with directives, followed by the equivalent plain Astro. */
export const cases = {
  'a chain takes its first true branch': [
    '<p d:if={no}>1</p><p d:elseif={yes}>2</p><p d:elseif={yes}>3</p><p d:else>4</p>',
    '<p>2</p>',
  ],
  'a false 0, NaN or empty string renders nothing': [
    `<p><b d:if={0} /><b d:if={NaN} /><b d:if={''} /></p>`,
    '<p></p>',
  ],
  'a false branch is not evaluated': [
    '<p d:if={nothing}>{nothing.name}</p><p d:else>safe</p>',
    '<p>safe</p>',
  ],
  'comments and whitespace between branches go, and whitespace around stays': [
    `<p>a <b d:if={no}>1</b>\n <!-- it's <i> */ -->\n {/* { */}{' '}\n <b d:else>2</b> c</p>`,
    '<p>a <b>2</b> c</p>',
  ],
  'a chain is local to its parent': [
    '<div><p d:if={yes}>1</p></div><p d:else>2</p>',
    '<div><p>1</p></div><p>2</p>',
  ],
  'text breaks a chain': [
    '<div><b d:if={yes}>1</b>and<b d:else>2</b></div>',
    '<div><b>1</b>and<b>2</b></div>',
  ],
  'orphans render': [
    '<p d:elseif={no}>1</p><p d:case="1">2</p><p d:default>3</p><p d:empty>4</p>',
    '<p>1</p><p>2</p><p>3</p><p>4</p>',
  ],
  'conditions keep their precedence': [
    '<p d:if={yes ? no : yes}>1</p><p d:elseif={(next(), no)}>2</p><p d:elseif={nothing ?? yes /* why */}>3</p>',
    '<p>3</p>',
  ],
  'comparisons, generics and patterns are not taken for tags': [
    `<p d:if={calls<rows.length && new Set<string>().size<1 && /['}<a]/.test('a')}>1</p><p>2</p>`,
    '<p>1</p><p>2</p>',
  ],
  'a quoted condition is code': [
    `<p d:if="no &amp;&amp; yes">1</p><p d:elseif='yes'>2</p>`,
    '<p>2</p>',
  ],
  'other attributes stay': [
    `<a d:if={yes} id="a" {...{ title: 't' }}\n d:for="n in 1" class:list={['b']}>1</a>`,
    `<a id="a" {...{ title: 't' }} class:list={['b']}>1</a>`,
  ],
  'void elements': [
    '<p><br d:if={no}><input d:else type="text"><wbr d:for="n in 2"/></p>',
    '<p><input type="text"><wbr><wbr></p>',
  ],
  'a loop filters each item, and counts before it': [
    '<ul><li d:for="(row, i) in rows" d:if={row.visible}>{i}:{row.name}</li></ul>',
    '<ul><li>0:a</li><li>2:c</li></ul>',
  ],
  'a loop destructures': [
    `<b d:for="{ name, has = 'name' in {} } of rows.slice(2)">{name}{String(has)}</b><i d:for="([k, v], i) in new Map([['k', 1]])">{k}{v}{i}</i>`,
    '<b>cfalse</b><i>k10</i>',
  ],
  'a loop takes iterables, objects and counts': [
    `<b d:for="x of new Set('ab')">{x}</b><i d:for="(v, k) in { p: 1, q: 2 }">{k}{v}</i><u d:for="(n, i) in 2">{n}{i}</u><s d:for="x in nothing" /><s d:for="x in undefined" />`,
    '<b>a</b><b>b</b><i>p1</i><i>q2</i><u>10</u><u>21</u>',
  ],
  'a loop awaits': [
    `<b d:for="x in stream()">{await later(x)}</b><i d:for="n in await later(3)" d:if={await later(n > 1)}><u d:for="m in await later([n])">{m}</u></i>`,
    '<b>x</b><b>y</b><i><u>2</u></i><i><u>3</u></i>',
  ],
  'd:empty shows when a loop renders nothing': [
    '<b d:for="n in 0" />\n<i d:empty>1</i><b d:for="n in 1">2</b><i d:empty /><b d:for="x in stream()" d:if={await later(no)} /><i d:empty>{await later(3)}</i>',
    '<i>1</i><b>2</b><i>3</i>',
  ],
  'a branch may loop': ['<p d:if={no} /><b d:else d:for="n in 2">{n}</b>', '<b>1</b><b>2</b>'],
  "the user's names are safe": [
    '<div d:for="(each, value) in [5]"><div d:switch={next()}><b d:case="1" d:for="n in 1">{each}{value}</b></div></div>',
    '<div><b>50</b></div>',
  ],
  'a switch is evaluated once, strictly, and the first match wins': [
    `<div d:switch={next() + 1}>\n <p d:default>0</p>\n <p d:case="'2'">1</p>\n <!-- c -->\n <p d:case={no || 2}>{calls}</p>\n <p d:case="2">3</p>\n</div>`,
    '<p>1</p>',
  ],
  'a switch reads a getter once': [
    '<p d:switch={item.id}><b d:case={2} /><i d:case={1} /></p>',
    '<i />',
  ],
  'a switch may match nothing': [
    '<p><i d:switch={yes}><b d:case={no} /></i><i d:switch={yes}></i><i d:switch={yes}><b d:default>1</b></i></p>',
    '<p><b>1</b></p>',
  ],
  'switches nest, loop and await': [
    '<Fragment d:for="n in 2" d:switch={await later(n)}><b d:case={await later(1)}>one</b><div d:default d:switch={n * 2}><i d:case={4}>four</i></div></Fragment>',
    '<b>one</b><i>four</i>',
  ],
  'inside expressions': [
    '{yes && <p d:for="n in 2">{n}</p>}{[1].map((n) => <b d:if={n > 1} /> <i d:else>{n}</i>)}{no ? null : <><u d:if={yes} /></>}',
    '<p>1</p><p>2</p><i>1</i><u></u>',
  ],
  'in tables': [
    '<table><caption d:if={yes}>c</caption><tbody><tr d:for="n in 2"><td d:if={n > 1}>b</td><th d:else>a</th></tr><Row d:for="n in 1" n={n} /></tbody></table><p>end</p>',
    '<table><caption>c</caption><tbody><tr><th>a</th></tr><tr><td>b</td></tr><Row n={1} /></tbody></table><p>end</p>',
  ],
  'in selects and SVG': [
    '<select><option d:for="n in 2">{n}</option></select><svg><circle d:for="r in 2" r={r} /></svg>',
    '<select><option>1</option><option>2</option></select><svg><circle r="1" /><circle r="2" /></svg>',
  ],
  'in head': [
    '<html><head><title d:if={no}>a</title><title d:else>b</title><meta d:for="n in 1" name={n}></head><body><p>x</p></body></html>',
    '<html><head><title>b</title><meta name="1"></head><body><p>x</p></body></html>',
  ],
  'on slots': ['<Maybe on>a</Maybe><Maybe>b</Maybe>', 'aother'],
  'a slot whose only element is false shows its fallback': [
    '<Card><h2 slot="title" d:if={no} /><p d:if={no} /></Card>',
    '<Card />',
  ],
  'a slot whose only element is true is filled': [
    '<Card><Box slot="title" d:if={yes}>{await later(1)}</Box><Box d:if={yes} id="b" /></Card>',
    '<Card><section slot="title">1</section><section id="b" /></Card>',
  ],
  'a chain may mix slots': [
    '<Card d:for="n in 3"><h2 slot="title" d:if={n === 1} /><p d:elseif={n === 2} d:for="m in 2" /></Card>',
    '<Card><h2 slot="title" /></Card><Card><p /><p /></Card><Card />',
  ],
  'a switch may mix slots, or pass its own on': [
    '<Card d:for="n in 3"><div d:switch={next()} slot="title"><b d:case={1} /><p d:case={2} slot="default" /></div></Card>',
    '<Card><b slot="title" /></Card><Card><p /></Card><Card />',
  ],
  'several children share a slot': [
    '<Card><b slot="title" d:if={no} /><i slot="title" d:else /><u slot="title" /><s slot="title" d:for="n in 2" /><a slot="title" d:empty /><q slot="title" d:if={yes} /></Card>',
    '<Card><i slot="title" /><u slot="title" /><s slot="title" /><s slot="title" /><q slot="title" /></Card>',
  ],
  'a slot may have a computed name': [
    `<Card><b slot={'ti' + 'tle'} d:if={yes} /></Card>`,
    '<Card><b slot="title" /></Card>',
  ],
  "a custom element's slots stay attributes": [
    '<my-card><b d:if={no} slot="a" /><i d:else slot="b" /></my-card>',
    '<my-card><i slot="b" /></my-card>',
  ],
  "a custom element with a directive leaves its children's slots alone": [
    '<Box><my-card d:if={yes}><b slot="a" /></my-card></Box>',
    '<Box><my-card><b slot="a" /></my-card></Box>',
  ],
  'a case that awaits sees the value of its own item': [
    '<Box d:for="row in rows"><Fragment d:switch={row.name}><b d:case={await later("b")}>b</b><i d:case={"a"}>a</i><u d:default /></Fragment></Box>',
    '<Box><i>a</i></Box><Box><b>b</b></Box><Box><u /></Box>',
  ],
  'spaces at the top of a file stay': [
    '<a d:if={yes}>1</a> <a d:if={yes}>2</a>\n<a>3</a>',
    '<a>1</a> <a>2</a>\n<a>3</a>',
  ],
  'spaces stay after a directive that starts a file': [
    '<p d:if={yes}>\n<b>1</b>\n<b>2</b>\n</p>\n<p>\n<b>3</b>\n<b>4</b> <b>5</b></p>',
    '<p>\n<b>1</b>\n<b>2</b>\n</p>\n<p>\n<b>3</b>\n<b>4</b> <b>5</b></p>',
  ],
  'spaces at the ends of a d:wrap stay': [
    '<p><a d:wrap={yes}>\n{1}\n<b d:if={yes} />\n<i />\n{2}\n</a><a d:wrap={yes}> {3} </a><a d:wrap={yes}>\n<b />\n</a></p>',
    '<p><a>\n{1}\n<b />\n<i />\n{2}\n</a><a> {3} </a><a>\n<b />\n</a></p>',
  ],
  'spaces inside a component stay': [
    '<Box><b d:if={yes} /> <i d:if={yes} /> {calls}</Box><Box><b d:if={yes} />\n<i /></Box>',
    '<Box><b /> <i /> {calls}</Box><Box><b />\n<i /></Box>',
  ],
  'spaces between expressions stay': [
    '<p d:if={yes}>{1} {2}\n<b>3</b> <i d:if={yes}> {4}</i></p><pre d:if={yes}>{1}\n{2}</pre><Box d:if={yes}><b d:if={yes} />\n<i /></Box>',
    '<p>{1} {2}\n<b>3</b> <i> {4}</i></p><pre>{1}\n{2}</pre><Box><b />\n<i /></Box>',
  ],
  'a quoted set:html is markup': [
    '<p d:if={yes} set:html="<b>x</b>" />',
    `<p set:html={'<b>x</b>'} />`,
  ],
  'text that looks like a directive is left alone': [
    `<!-- <p d:if={no}> --><p title=" d:if={no}">{' d:for="x" '}</p><div is:raw d:if={yes}><p d:if={no}></p></div><script is:inline d:if={yes}>a = "<p d:else>"</script>`,
    `<!-- <p d:if={no}> --><p title=" d:if={no}">{' d:for="x" '}</p><div is:raw><p d:if={no}></p></div><script is:inline>a = "<p d:else>"</script>`,
  ],
  'a switch in a handwritten expression goes to its slot': [
    '<Card>{yes && <Fragment slot="title" d:switch={next()}><b d:case={1}>x</b></Fragment>}</Card><Card>{yes && <p d:switch={next()}><b slot="title" d:case={2}>x</b><i slot="title" d:default /></p>}</Card>',
    '<Card><b slot="title">x</b></Card><Card><b slot="title">x</b></Card>',
  ],
  'a loop in an arm of a ternary goes to its slot': [
    '<Card d:for="on in [yes, no]">{on ? <b slot="title" d:for="n in 2">{n}</b> : <i d:for="n in 2">f</i>}</Card>',
    '<Card><b slot="title">1</b><b slot="title">2</b></Card><Card><i>f</i><i>f</i></Card>',
  ],
  'siblings in a handwritten expression go to their slot': [
    '<Card>{yes && <b slot="title" d:if={no} /><i slot="title" d:else />}</Card>',
    '<Card><i slot="title" /></Card>',
  ],
  'a loop with a computed slot keeps every item': [
    `<Card><b slot={'ti' + 'tle'} d:for="n in 2">{n}</b></Card>`,
    '<Card><b slot="title">1</b><b slot="title">2</b></Card>',
  ],
  'a line break after pre or textarea is not doubled': [
    '<form d:if={yes}><textarea>\nhello</textarea><textarea>\n</textarea><pre>\n\na\n</pre></form><pre d:if={yes}>\n<b>x</b></pre>',
    '<form><textarea>\nhello</textarea><textarea>\n</textarea><pre>\n\na\n</pre></form><pre>\n<b>x</b></pre>',
  ],
  'a table with no tbody ends where it should': [
    '<table><tr><td><span d:if={yes}>a {1}</span></td></tr></table><p>1</p><table><tr d:for="n in 1"><td><i><b d:if={yes}>{n}</b></i></td><td d:if={yes}><Box><b d:if={yes}>{n}</b></Box></td></tr></table><p>2</p>',
    '<table><tr><td><span>a 1</span></td></tr></table><p>1</p><table><tr><td><i><b>1</b></i></td><td><section><b>1</b></section></td></tr></table><p>2</p>',
  ],
  'a table ends where it should with a component in a cell, a thead, or a link in its caption': [
    '<table><tr><td><Box><span d:if={yes}>a {1}</span></Box></td></tr></table><p>1</p><table><thead><tr><th><span d:if={yes}>a {1}</span></th></tr></thead><tr><td>{2}</td></tr></table><p>2</p><table><caption d:if={yes}><a href="/a">{3}</a></caption><tr><td>3</td></tr></table><p>3</p>',
    '<table><tr><td><section><span>a 1</span></section></td></tr></table><p>1</p><table><thead><tr><th><span>a 1</span></th></tr></thead><tr><td>2</td></tr></table><p>2</p><table><caption><a href="/a">3</a></caption><tr><td>3</td></tr></table><p>3</p>',
  ],
  'a directive may follow a math element': [
    '<p><math><mi>a</mi></math> or <b d:if={no}>secret</b><i d:else>b</i></p>',
    '<p><math><mi>a</mi></math> or <i>b</i></p>',
  ],
  'a directive stays inside a noscript in the head, and inside HTML in SVG': [
    '<html><head><noscript><link d:if={yes} rel="a"></noscript><title>t</title></head><body><svg><foreignObject><p d:for="n in 2">{n}</p></foreignObject></svg></body></html>',
    '<html><head><noscript><link rel="a"></noscript><title>t</title></head><body><svg><foreignObject><p>1</p><p>2</p></foreignObject></svg></body></html>',
  ],
  'a slot deeper in a branch stays an attribute': [
    '<Box><div d:if={yes}><template shadowrootmode="open"><i /></template><b slot="a">x</b></div></Box>',
    '<Box><div><template shadowrootmode="open"><i /></template><b slot="a">x</b></div></Box>',
  ],
  'a condition may divide': [
    '<p d:if={rows.length / 2 > 0}>half</p><p d:for="n in 4 / 2" d:if="n / 2 >= 1" d:let="m = n / 2">{m}</p><p d:switch={yes}><a d:case={1 / 2 > 0} href="/a">b</a></p>',
    '<p>half</p><p>1</p><a href="/a">b</a>',
  ],
  'a case may have several values': [
    `<Fragment d:for="day in ['sat', 'sun', 'mon']" d:switch={day}><b d:case="'sat', 'sun'">{day}</b><i d:case={'x', 'mon'} /></Fragment>`,
    '<b>sat</b><b>sun</b><i />',
  ],
  'd:let is evaluated once, after d:for and before d:if': [
    '<p d:for="row in rows" d:let="n = next(), { name } = row, [twice]: number[] = [n * 2]" d:if={n > 1} id={name}>{n}{n}{twice}</p><p d:let="v = await later(1)">{v}</p>',
    '<p id="b">224</p><p id="c">336</p><p>1</p>',
  ],
  'a d:let in a loop may hide the name that it reads': [
    '<p d:for="n in 1" d:let="m = yes, yes = !yes">{String(m)}{String(yes)}</p><p d:for="n in 1" d:let="n = n + 1">{n}</p>',
    '<p>truefalse</p><p>2</p>',
  ],
  'later branches do not see a d:let': [
    '<p d:let="yes = no" d:if={yes}>1</p><p d:elseif={yes} d:let="no = 2">{no}</p><p d:else />',
    '<p>2</p>',
  ],
  'd:empty shows when a d:if is false for every d:let': [
    '<p d:for="n in 2" d:let="m = n * 2" d:if={m > 9} /><i d:empty />',
    '<i />',
  ],
  'd:let keeps a slot, and its fallback': [
    '<Card d:for="n in 2"><b slot="title" d:let="m = n - 1" d:if={m}>{m}</b><i d:let="m = await later(n)">{m}</i></Card>',
    '<Card><i>1</i></Card><Card><b slot="title">1</b><i>2</i></Card>',
  ],
  'd:wrap renders its children with or without the element': [
    '<div d:for="on in [yes, no]"><a d:wrap={on} href="/a"> <b>{next()}</b> {on && 1} <i d:if={yes} /> text </a>.<Box d:wrap={on} id="b">{await later(1)}</Box><hr d:wrap={on} /><u d:wrap={on} set:html="<s></s>" /></div>',
    '<div><a href="/a"> <b>1</b> 1 <i /> text </a>.<Box id="b">1</Box><hr /><u><s></s></u></div><div> <b>2</b> {no} <i /> text .1<s></s></div>',
  ],
  'text on its own lines in a d:wrap stays as it is': [
    '<p>See <a d:wrap={yes} href="/">\n  Home\n  {1} {2}\n</a>, <Box d:wrap={yes}>\n  b\n</Box>, <x-y d:wrap={yes}>\n  c {3} {4}\n</x-y>.</p><pre><a d:wrap={yes}>\n  d\n</a></pre>',
    '<p>See <a href="/">\n  Home\n  {1} {2}\n</a>, <Box>\n  b\n</Box>, <x-y>\n  c {3} {4}\n</x-y>.</p><pre><a>\n  d\n</a></pre>',
  ],
  'a component with d:wrap calls a function child': [
    '<Rows d:wrap={yes}>\n  {(n) => <b d:if={n}>{n}</b>}\n</Rows>',
    '<b>7</b>',
  ],
  'a component with d:wrap decides when its children render': [
    '<p><Twice d:wrap={yes}><b>{next()}</b></Twice></p>',
    '<p><Twice><b>{next()}</b></Twice></p>',
  ],
  'a loop in braces takes each form of names and source': [
    `<b d:for={{ name } in rows}>{name}</b><i d:for={([k, v = 2], i) in [['k']]}>{k}{v}{i}</i><u d:for={n in nothing ?? 2}>{n}</u><s d:for={x in no ? [] : await later([1]) as number[]}>{x}</s><q d:for={rows in rows.length}>{rows}</q>`,
    '<b>a</b><b>b</b><b>c</b><i>k20</i><u>1</u><u>2</u><s>1</s><q>1</q><q>2</q><q>3</q>',
  ],
  'the brackets that Prettier adds change nothing': [
    `<p d:switch={1}><b d:case={(1, 2)} d:let={((a = 1), ({ length } = rows))}>{a}{length}</b></p><u d:for={(n in nothing) ?? 1}>{n}</u><i d:for={[k, (v = 2)] in [[1]]}>{k}{v}</i>`,
    '<b>13</b><u>1</u><i>12</i>',
  ],
  'a d:let may end in a comma': ['<p d:let="\n  a = 1,\n  b = 2,\n">{a}{b}</p>', '<p>12</p>'],
  'd:wrap keeps its slot': [
    '<Card d:for="on in [yes, no]"><a slot="title" d:wrap={on}>t</a></Card>',
    '<Card><a slot="title">t</a></Card><Card><Fragment slot="title">t</Fragment></Card>',
  ],
  'd:wrap in a table': [
    '<table><tbody><tr><td><a d:wrap={yes}>{1}</a></td><td><a d:wrap={no}>{2}</a></td></tr></tbody></table><table><tr><td><a d:wrap={no}>{3}</a></td></tr></table><p>end</p>',
    '<table><tbody><tr><td><a>1</a></td><td>2</td></tr></tbody></table><table><tr><td>3</td></tr></table><p>end</p>',
  ],
  'markup over several lines': [
    '<ul>\n  <li\n    d:for="row in rows"\n    d:if={row.visible}\n    title="a\n  b"\n  >\n    <a d:if={yes}>\n      one\n      two {`3\n 4`}\n    </a>\n    <a d:else>\n      no\n    </a>\n    <pre>\n  x\n y</pre>\n  </li>\n</ul>',
    `<ul>${'\n  <li title="a\n  b">\n    <a>\n      one\n      two {`3\n 4`}\n    </a>\n    <pre>\n  x\n y</pre>\n  </li>'.repeat(2).replace('</li>\n  <li', '</li><li')}\n</ul>`,
  ],
  'text that is not ASCII': [
    `<p title="😀é" d:for="ü in ['😀']">é{ü}</p><p d:if={'😀'.length === 2}>日本</p>`,
    '<p title="😀é">é😀</p><p>日本</p>',
  ],
};

export const mdx = `---
title: ' d:if={no} '
---

import Card from '../Card.astro';
export const rows = [{ name: 'a', on: true }, { name: 'b' }];

\`<p d:if={no}>\`

<p d:if={rows[5]}>{rows[5].name}</p>
{/* why */}
<p d:elseif={true} {...{ id: 'x' }}>it's "on"</p>
<p d:else>off</p>

<div d:for="(row, i) in rows" d:if={row.on}>
  **{row.name}** is [number](/n) {i}

  - one
</div>
<p d:empty>none</p>

<div d:switch={rows[1].name}>
  <b d:case="'a'">A</b>
  <Card d:case={'b'}><i slot="title" d:if={0}>no</i>B</Card>
</div>

Inline <b d:for="n in 2">{n}</b> and {[1].map((n) => <i d:if={n}>{n}</i>)}.
`;

export const mdxHtml = [
  '<p><code>&lt;p d:if={no}&gt;</code></p><p id="x">it’s “on”</p>',
  '<div><p><strong>a</strong> is <a href="/n">number</a> 0</p><ul><li>one</li></ul></div>',
  '<article data-has="default">no title|B</article><p>Inline <b>1</b><b>2</b> and <i>1</i>.</p>',
].join('');

/** Each case is MDX with directives, followed by the equivalent plain MDX. */
export const mdxCases = {
  'a loop goes to its slot': [
    '<Card><b slot="title" d:for="n in 2">{n}</b><i slot="title" d:empty /></Card>',
    '<Card><Fragment slot="title"><b>1</b><b>2</b></Fragment></Card>',
  ],
  'a switch goes to its slot': [
    '<Card><div slot="title" d:switch={1}><b d:case={1}>one</b></div>body</Card>',
    '<Card><b slot="title">one</b>body</Card>',
  ],
  'd:let, d:wrap and several values': [
    `Text\n\n<p d:for="n in 2" d:let="on = n > 1" d:switch={n}><a d:case="1, 2" d:wrap={on}>*{n}*</a></p>\n\n<Card><a slot="title" d:wrap={false}>t</a></Card>`,
    'Text\n\n<><em>1</em><a><em>2</em></a></>\n\n<Card><Fragment slot="title">t</Fragment></Card>',
  ],
  'loops and lists in braces': [
    'Text\n\n<p d:for={({ a }, i) in null ?? [{ a: 1 }]} d:let={(b = a + i)} d:switch={b}><b d:case={(1, 2)}>{b}</b></p>',
    'Text\n\n<b>1</b>',
  ],
  'text that looks like a directive changes no real one': [
    'Use d:case="x" or d:if here.\n\n<Box title={`<p d:for={x}>`} />\n\n<div d:switch={"x y"}>\n<b title={`b`} d:case={\'x y\'} id={`c`} d:for="n in 1" d:if={true}>{n}</b>\n</div>',
    'Use d:case="x" or d:if here.\n\n<Box title={`<p d:for={x}>`} />\n\n<b title="b" id="c">1</b>',
  ],
  'a branch on a line of its own stays in its paragraph': [
    'One\n<b d:if={false}>A</b>\n<b d:else>B</b>\n<i d:if={1}>C</i>\ntwo\n<u d:if={1}>D</u>\n\n> <b d:if={1}>E</b>\n> three',
    'One\n<b>B</b>\n<i>C</i>\ntwo\n<u>D</u>\n\n> <b>E</b>\n> three',
  ],
};
