import { testAstro } from '../support/suite.ts';

testAstro(7);
