await import('./queries.ts');
await import('./cascades.ts');

export {};
