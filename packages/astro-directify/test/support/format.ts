import { format } from 'prettier';
import * as astro from 'prettier-plugin-astro';

export const formatAstro = (source) => format(source, { parser: 'astro', plugins: [astro] });
