import type { ReactNode } from 'react';
import { sales, user } from './stores';

export default async function Layout({ children }: { children: ReactNode }) {
  const { greeting } = await user.get();
  return (
    <html lang="en" style={{ fontFamily: 'system-ui' }}>
      <body>
        <header>{greeting}</header>
        {children}
        <footer>{`Orders since the server started: ${await sales.get()}`}</footer>
      </body>
    </html>
  );
}
