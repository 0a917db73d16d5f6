import { testSignIn } from '../suite/sign-in.ts';

testSignIn('postgresql');
testSignIn('mysql');
