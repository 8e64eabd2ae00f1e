#!/usr/bin/env node
// From Node 22 on, this keeps the compiled form of all that is loaded for the next run.
require('node:module').enableCompileCache?.();
void require('../lib/joined/cli.js').main(process.argv.slice(2));
