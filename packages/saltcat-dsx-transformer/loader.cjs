'use strict';

// webpack requires its loaders, and the compiler is an ES module.
module.exports = function dsxLoader(content) {
  const done = this.async();
  import('./dist/webpack.js')
    .then(({ load }) => load(this, content))
    .then(([code, map]) => done(null, code, map), done);
};

module.exports.raw = true;
