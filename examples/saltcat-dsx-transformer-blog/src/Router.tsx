import { useEffect, useState } from 'react';
import type { MouseEvent } from 'react';
import App from './App.dsx';

/** Follows the blog's links without loading a page. A real site would use a router package. */
export function Router({ initialPath }: { initialPath: string }) {
  const [path, setPath] = useState(initialPath);

  useEffect(() => {
    const follow = () => setPath(location.pathname);
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  function onClick(event: MouseEvent) {
    const link = (event.target as Element).closest('a');
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (link?.origin !== location.origin || opensElsewhere) return;
    event.preventDefault();
    history.pushState(null, '', link.href);
    setPath(link.pathname);
  }

  return (
    <div onClick={onClick}>
      <App path={path} />
    </div>
  );
}
