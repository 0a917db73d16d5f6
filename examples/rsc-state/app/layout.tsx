import Link from 'next/link';
import type { ReactNode } from 'react';
import { theme, user } from './stores';

export default async function Layout({ children }: { children: ReactNode }) {
  const { greeting } = await user.get();
  const { dark } = await theme.get();
  return (
    <html lang="en" style={{ colorScheme: dark ? 'dark' : 'light', fontFamily: 'system-ui' }}>
      <body>
        <header>{greeting}</header>
        <nav>
          <Link href="/">Home</Link> <Link href="/profile">Profile</Link>{' '}
          <Link href="/cart">Cart</Link>
        </nav>
        {children}
      </body>
    </html>
  );
}
