#!/usr/bin/env node
const { compile, run } = require('./bundle.js');

run(compile());
