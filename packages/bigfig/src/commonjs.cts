const { bigfig } = require('./bigfig.ts') as typeof import('./bigfig.ts');

// Users assign to `require('bigfig').merger`, so the module itself must be the default export.
module.exports = bigfig;
module.exports.default = bigfig;
Object.defineProperty(module.exports, '__esModule', { value: true });
