import { testAstro } from '../support/suite.ts';

testAstro(5);
testAstro(6);
