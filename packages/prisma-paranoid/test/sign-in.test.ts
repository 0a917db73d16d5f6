import { testSignIn } from './suite/sign-in.ts';

testSignIn('sqlite');
