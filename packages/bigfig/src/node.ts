// On Node, `import` also loads the CommonJS build. Otherwise a program would have two copies of the
// hooks, and one assigned through `require` would not affect a Config from `import`.
import bigfig from '#commonjs';

export const { BigfigError, Config, cloner, layer, matcher, merger } = bigfig;
export default bigfig;
