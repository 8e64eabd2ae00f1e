// The gzipped bytes that visitors download, for projects with a chart library.
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { peer, wpScriptsBin } from '../../tests/harness/peers.js';

import { clean, printRatio, runNode } from '../measure.mjs';
import { linkWpScripts, temporaryFolder, write } from '../projects.mjs';
import { OURS } from './command.mjs';

const NAMES = ['bar', 'line', 'pie'];
const draw = (type) =>
	`new Chart(document.querySelector('.${type}'), { type: '${type}', data: window.data });`;

function project(files) {
	const root = temporaryFolder();
	write(root, { 'package.json': '{ "name": "bench" }', ...files });
	linkWpScripts(root);
	symlinkSync(join(peer('chart.js'), 'node_modules/chart.js'), join(root, 'node_modules/chart.js'));
	return root;
}

/** An admin page of 60 panels on WordPress's components, and a screen with a chart that loads on demand. */
function adminApp() {
	const panels = Array.from({ length: 60 }, (_, n) => n);
	const panel = (n) => `
		import { Button, PanelBody, TextControl } from '@wordpress/components';
		import { useState } from '@wordpress/element';
		import { __ } from '@wordpress/i18n';
		import { format } from './format.js';
		export function Panel${n}({ onSave }) {
			const [value, setValue] = useState(format(${n * 7919}));
			return <PanelBody title={__('Section ${n.toString(3)}', 'bench')} className="panel-${n}">
				<TextControl label={__('Value of ${(n * 104729).toString(36)}', 'bench')} value={value} onChange={setValue} />
				<Button onClick={() => onSave({ key${n}: value })}>{__('Save', 'bench')}</Button>
			</PanelBody>;
		}`;
	return project({
		...Object.fromEntries(panels.map((n) => [`src/panel-${n}.js`, panel(n)])),
		'src/format.js': `const formatter = new Intl.NumberFormat(); export const format = (n) => formatter.format(n);`,
		'src/stats.js': `
			import { useEffect } from '@wordpress/element';
			import { __ } from '@wordpress/i18n';
			import Chart from 'chart.js/auto';
			import { format } from './format.js';
			export default function Stats() {
				useEffect(() => { ${draw('bar')} }, []);
				return <canvas className="bar" title={__('Total', 'bench') + format(1)} />;
			}`,
		'src/index.js': `
			import { createRoot, lazy, Suspense } from '@wordpress/element';
			${panels.map((n) => `import { Panel${n} } from './panel-${n}.js';`).join('\n')}
			const Stats = lazy(() => import('./stats.js'));
			createRoot(document.body).render(<Suspense>${panels.map((n) => `<Panel${n} />`).join('')}<Stats /></Suspense>);`,
	});
}

function chartBlocks(view) {
	const files = NAMES.flatMap((name) => [
		[
			`src/${name}/block.json`,
			JSON.stringify({ name: `bench/${name}`, viewScript: 'file:./view.js' }),
		],
		[`src/${name}/view.js`, view(name)],
	]);
	return project(Object.fromEntries(files));
}

/** `first` counts the scripts that have an asset file, which are those that a page loads at once. */
function weigh(args, root) {
	clean(root);
	runNode(args, root);
	const files = readdirSync(join(root, 'build'), { recursive: true });
	const scripts = files.filter((file) => file.endsWith('.js') && !file.startsWith('wp-assets'));
	const sum = (list) =>
		list.reduce(
			(bytes, file) => bytes + gzipSync(readFileSync(join(root, 'build', file))).length,
			0,
		);
	return {
		first: sum(scripts.filter((file) => files.includes(file.replace(/js$/, 'asset.php')))),
		total: sum(scripts),
	};
}

export function chunks() {
	const both = (root, ...flags) => [
		weigh([...OURS, ...flags], root),
		weigh([wpScriptsBin(), 'build'], root),
	];
	const lazily = (name) =>
		`import('chart.js/auto').then(({ default: Chart }) => { ${draw(name)} });`;
	for (const [title, root] of [
		['Admin app', adminApp()],
		['Three blocks', chartBlocks(lazily)],
	]) {
		const [ours, theirs] = both(root);
		printRatio(
			`${title}, first load: ours / wp-scripts`,
			[ours.first],
			[theirs.first],
			'B',
			'at most 1.05',
		);
		printRatio(
			`${title}, total: ours / wp-scripts`,
			[ours.total],
			[theirs.total],
			'B',
			'at most 1.05',
		);
	}

	const root = chartBlocks((name) => `import Chart from 'chart.js/auto'; ${draw(name)}`);
	write(root, { 'package.json': '{ "name": "bench", "wpAssets": { "sharedChunks": true } }' });
	const [ours, theirs] = both(root, '--register');
	printRatio(
		'Three blocks, sharedChunks: ours / wp-scripts',
		[ours.total],
		[theirs.total],
		'B',
		'under 0.5',
	);
}
