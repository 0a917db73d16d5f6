import { testAstro } from '../suite.ts';

testAstro(5);
testAstro(6);
