import { useState } from 'react';

export default function ReactCounter({ label }: { label: string }) {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{`${label}: ${count}`}</button>;
}
