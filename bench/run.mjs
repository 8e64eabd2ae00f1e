// `npm run bench -- [case…] [--rounds 5]` measures wp-assets beside its peers.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { installWorkspace } from '../scripts/setup/workspace.mjs';

const { values, positionals } = parseArgs({
	allowPositionals: true,
	options: { rounds: { type: 'string', default: '5' }, installed: { type: 'boolean' } },
});
if (!values.installed) installWorkspace();

const { esbuild, webpack, rollup, modules } = await import('./cases/adapters.mjs');
const { cold, watch, memory, size, blocks } = await import('./cases/command.mjs');
const { config } = await import('./cases/config.mjs');
const { chunks } = await import('./cases/chunks.mjs');
const { hot } = await import('./cases/hot.mjs');
const { install } = await import('./cases/install.mjs');
const { layout } = await import('./cases/layout.mjs');
const { rollupBlocks } = await import('./cases/rollup-blocks.mjs');
const { request } = await import('./cases/request.mjs');
const { real, index, dependency } = await import('./cases/real-shape.mjs');
const { translations } = await import('./cases/translations.mjs');
const cases = {
	esbuild,
	webpack,
	rollup,
	'rollup-blocks': rollupBlocks,
	modules,
	real,
	cold,
	config,
	watch,
	hot,
	memory,
	size,
	chunks,
	blocks,
	index,
	dependency,
	layout,
	translations,
	request,
	install,
};

const unknown = positionals.find((name) => !Object.hasOwn(cases, name));
if (unknown)
	throw new Error(`There is no case "${unknown}". Choose from ${Object.keys(cases).join(', ')}.`);

console.log(`\nNode ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`);
console.log('Each row: the median ratio, its spread over the rounds, the two medians, the goal.\n');
for (const name of positionals.length > 0 ? positionals : Object.keys(cases)) {
	await cases[name](Number(values.rounds));
}
