import { testAdopt } from '../support/adopt-suite.ts';

testAdopt(7);
