/** Ten lines of ordinary component code, different for each `n`. */
function section(n: number): string {
  return `function Section${n}({ items, title }) {
  const [open, setOpen] = useState(${n % 2 === 0});
  const shown = items.filter((item) => item.rank > ${n});
  return (
    <section className="section-${n}" onClick={() => setOpen(!open)}>
      <h2>{title}</h2>
      {open && <ul>{shown.map((item) => <li key={item.id}>{item.label}</li>)}</ul>}
    </section>
  );
}
`;
}

const bodies = new Map<number, string>();

/** A component of `lines` lines. It has no types, which Babel would need another plugin for. */
export function component(lines: number, header: string, value: string): string {
  if (!bodies.has(lines)) {
    bodies.set(lines, Array.from({ length: lines / 10 - 1 }, (_, n) => section(n)).join(''));
  }
  return `import { useState } from 'react';
${header}
${bodies.get(lines)}const total = ${value};
export default function Page({ items }) {
  return (
    <main data-total={total}>
      <Section0 items={items} title="First" />
    </main>
  );
}
`;
}
