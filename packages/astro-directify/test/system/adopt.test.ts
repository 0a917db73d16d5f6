import { testAdopt } from '../support/adopt-suite.ts';

testAdopt(7, 'compressHTML: true');
testAdopt(5);
testAdopt(6);
