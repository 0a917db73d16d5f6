import js from '@eslint/js';
import directify from 'astro-directify/eslint';
import astro from 'eslint-plugin-astro';

export default [js.configs.recommended, ...astro.configs.recommended, ...directify];
