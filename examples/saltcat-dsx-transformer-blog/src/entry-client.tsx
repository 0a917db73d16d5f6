import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { Router } from './Router.tsx';

hydrateRoot(
  document.getElementById('root')!,
  <StrictMode>
    <Router initialPath={location.pathname} />
  </StrictMode>,
);
