// Writes schema.json where editors look for it: at the top of the command's package, and of the
// repository, which is the package that a git URL installs.
import { writeFileSync } from 'node:fs';
import { optionsSchema } from '../packages/core/lib/config/schema.js';

const text = `${JSON.stringify(optionsSchema(), undefined, '\t')}\n`;
for (const file of ['../schema.json', '../packages/cli/schema.json'])
	writeFileSync(new URL(file, import.meta.url), text);
