import { useState } from 'react';
import type { ReactNode } from 'react';

export function NavLink({ to, label }: { to: string; label: string }) {
  return <a href={to}>{label}</a>;
}

export function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>Count: {count}</button>;
}

export function Visitor({ children }: { children: (name: string) => ReactNode }) {
  const [name, setName] = useState('ada');
  return (
    <>
      {children(name)}
      <select aria-label="Visitor" value={name} onChange={(event) => setName(event.target.value)}>
        <option>ada</option>
        <option>grace</option>
      </select>
    </>
  );
}
