#!/usr/bin/env node
require('../dist/language-server.cjs');
