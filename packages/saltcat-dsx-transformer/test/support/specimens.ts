/** TSX that a parser may misread. None of it has a marker or a root. */
export const TSX = [
  'const s = "<#compile>x</#compile> {#server y}";',
  '// <#compile>\n/* {#server x} </#server> */ let a;',
  'const r = /<#compile>|{#server x}/, q = a / /#compile x/.lastIndex;',
  'const t = `<#server> {#compile x} ${`#server ${1}`}`;',
  'const p = <p title="<#server> {#compile x}">#compile and #server, it\'s text</p>;',
  'class A { #server = 1; #compile() {} has(x) { return #server in x && this.#server < this.#compile(); } }',
  'class A { #server;\nm(x) { return <p>{#server in x}{#server /* */\n in x}</p>; } }',
  'class A { #serverless; m(x) { if (x) {#serverless in x} } }',
  'const id = <T,>(x: T) => x, id2 = <T extends object>(x: T) => x, id3 = <const T,>(x: T) => x;',
  'const f = async <T extends A<B>, U = T>(x: T): Promise<U> => x;',
  'const e = <T extends="x" />, g = <T extends>a</T>;',
  'interface I { <T>(x: T): T; new <T>(x: T): I; m<const T>(x: T): void; delete<T>(): T }',
  'type F = <T>(x: T) => T; type G =\n<T>(x: T) => T; let h: new <T>() => T;',
  'class C<const T> { static of<U>(x: U) {} delete<U>() {} in<U>() {} }',
  'const o = { of<T>(x: T) {}, delete<T>() {}, async *m<T>() {}, a: a };',
  'a.default<T>(); a.of < 3; x! < y; of <= 3; f<T>`x`; new A<B>; a < b > c;',
  'function f() { return a\n< b; }\nconst v = a\n  < b, w = a\n<= b;',
  'async function* g() { await <A />; yield <B />; }',
  'const c = (): JSX.Element => <div />, d = x ? <A /> : <B />;',
  'const c = x ? (y) : z => w, d = x ? (y): T => z : w, e = x ? (y) : (z);',
  'const l = <List<Array<string>> a:b="1" {...rest} c=<i /> data-x>{...all}{/* c */}&nbsp;&lt;</List>;',
  'enum E { A, B = A + 1 } namespace N { export const a = E.A; } declare const z: number;',
  'abstract class A<in out T> extends B<T> implements C { constructor(private a: 1, public b = 2) { super(); } abstract m(): void; declare x: 1; accessor y = 1; static { ; } }',
  'import type { A } from "a"; import b, { type C, d } from "b" with { type: "json" }; export type { A }; export * as n from "n"; export { b as default, d };',
  'const a = (b | c) as D, e = (f + g) satisfies H, i = <j.k />, l = m! as unknown as N[];',
  'type M<T> = { readonly [K in keyof T as `x${K & string}`]-?: T[K] extends infer U extends 1 ? U : never };',
  'function a(x: 1): 1; function a(x: unknown): asserts x is 1; function a(this: W, x?: unknown) {}',
  'export import y = x.y; (f as G) < h;',
  'import { type U, v } from "u"; import type W from "w"; import type * as X from "x"; export function U() {} const W = 1; export type { X };',
  'type T = import("a", { with: { "resolution-mode": "import" } }).B<C>;',
  'import defer * as n from "n"; import defer from "d"; n.a(defer);',
  'import x = require("x"); x();',
  'export default class A {}\n;[1].at(0)',
  'label: for (const a of b) { for await (const c of d) continue label; } using r = open();',
  '#!/usr/bin/env node\n"use client";\nconst n = 1_000n, u = "\\u{1F600}", é = /(?<a>.)/v;',
  'const a = <p // note\n  b={1 /* one */}>x{c /* two */}y<i/* three */></i></p>;',
  'function f() { return ( // why\n a )!; }',
  'type U = | A; f?.<T>(a?.b); const g = (a?, { b }?: B, ...c: C[]) => (a < b) > (c, 1);',
];

/** DSX in each form that the parser knows. */
export const DSX = [
  `import { NavLink } from './nav'
<#compile>
  const links: Link[] = require('./links.json');
  // Quoted, not rendered.
  return links.map((link) => <NavLink to={link.to} label={link.label} />);
</#compile>
<#server>
  const account = await findAccount(props.id)
  if (!account) return <p>Sign in &amp; come back</p>
</#server>
<h1 className={#compile links[0].label}>{#server account.name}</h1>
<button onClick={() => alert('client')}>Hello</button>`,
  'const a = #compile 1 + 2, b = {#compile /x/.source}, c = <#compile>return `${a}`</#compile>;',
  '<ul {...#compile ({ id: 1 })} a=<#compile>return 1</#compile>><#compile>return <li /></#compile> text {#server (1, 2)}</ul>',
  'const f = () => <#compile>return 1</#compile>, g = async (a): T => #compile ({ a: 1 });',
  '{#compile 1}\n{#server { a: 1 }}\n<></>\n<a /><b />',
  'function f() { <#compile>import x from "x"; const y = await x</#compile> return y; }',
  '<#server><#compile>const a = 1;</#compile> return a + (#compile <b />);</#server><#compile></#compile>',
];
