#!/usr/bin/env node
// Either keeps the compiled form of what is loaded for the next run.
if (process.versions.node.startsWith('20.')) require('../lib/node-20.js').speedUpNode20();
else require('node:module').enableCompileCache?.();
void require('../lib/joined/cli.js').main(process.argv.slice(2));
