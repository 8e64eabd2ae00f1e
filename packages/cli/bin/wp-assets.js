#!/usr/bin/env node
// From Node 22, this keeps the compiled form of what is loaded for the next run.
require('node:module').enableCompileCache?.();
void require('../lib/joined/cli.js').main(process.argv.slice(2));
