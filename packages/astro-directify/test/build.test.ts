import { testAstro } from './suite.ts';

testAstro(7);
