import { expect } from 'vitest';
import { runJson } from '../cli/command.js';
import { copyProject } from '../harness/project.js';
import { fixture } from './released.js';

const ENTRIES = { blocks: ['src/admin.js', 'src/print.scss'], packages: [] };

/** Builds a copy of the plugin `blocks` or `packages` with the command, and returns its folder. */
export function buildPlugin(name) {
	const root = copyProject(fixture(name));
	const result = runJson(root, ['build', ...ENTRIES[name]], { NODE_ENV: 'production' });
	expect(result).toMatchObject({ status: 0, findings: [] });
	return root;
}
