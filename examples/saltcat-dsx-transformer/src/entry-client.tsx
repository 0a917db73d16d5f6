import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import App from './App.dsx';

hydrateRoot(
  document.getElementById('root')!,
  <StrictMode>
    <App path={location.pathname} />
  </StrictMode>,
);
