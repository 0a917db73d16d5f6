import { useState } from 'react';
import type { ReactNode } from 'react';

export function Likes() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>Likes: {count}</button>;
}

export function Sorted({ render }: { render: (order: string) => ReactNode }) {
  const [order, setOrder] = useState('oldest');
  return (
    <>
      <h2>Comments</h2>
      <select aria-label="Order" value={order} onChange={(event) => setOrder(event.target.value)}>
        <option>oldest</option>
        <option>newest</option>
      </select>
      {render(order)}
    </>
  );
}

export function LogIn() {
  return (
    <form method="post">
      <h1>Members only</h1>
      <button>Log in</button>
    </form>
  );
}
