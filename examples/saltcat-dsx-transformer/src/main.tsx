import { hydrateRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { configureClient } from 'saltcat-dsx-transformer/client';
import { App } from './App.tsx';

configureClient({ suspense: true });
hydrateRoot(
  document.getElementById('root')!,
  <BrowserRouter>
    <App />
  </BrowserRouter>,
);
