// Node's `import` gets the CommonJS build too, so that a hook assigned through either is seen by both.
import bigfig from '#commonjs';

export const { BigfigError, Config, cloner, layer, matcher, merger } = bigfig;
export default bigfig;
