export { fromYcb } from './convert.ts';
