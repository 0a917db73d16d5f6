import { configureClient } from 'saltcat-dsx-transformer/react';
import { BASE } from './base.js';

// Vite's plugin takes this from `base`. webpack has no such setting.
configureClient({ endpoint: `${BASE}_dsx` });
