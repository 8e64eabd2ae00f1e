import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles, writeTree } from '../harness/project.js';
import { createTestedProject, env, node, VITEST } from './project.js';

const PLUGIN = {
	'acme.php': '<?php\n/* Plugin Name: Acme\nRequires at least: 6.8 */',
	'package.json': {
		name: 'acme',
		wpAssets: { alias: { '@parts': './src/parts', gone: false }, define: { VERSION: '"1.2"' } },
	},
	'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./src/*'] } } },
	'webpack.config.js': `const base = require('@wordpress/scripts/config/webpack.config');
		const { DefinePlugin } = require('webpack');
		module.exports = {
			...base,
			resolve: { ...base.resolve, alias: { '@styles': __dirname + '/src/styles' } },
			module: { rules: [...base.module.rules, { test: /\\.txt$/, loader: './shout.js' }] },
			plugins: [...base.plugins, new DefinePlugin({ FLAGS: { beta: true }, 'process.env.API': '"/api"', SUM: '1 + 2' })],
		};`,
	'shout.js': 'module.exports = (text) => `export default ${JSON.stringify(text.toUpperCase())}`;',
	'src/index.js': `import { Card } from '@parts/card'; window.Card = Card;`,
	'src/parts/card.js': `import { __ } from '@wordpress/i18n';
		import 'gone';
		import { Size } from '~/size';
		import '../styles/plain.scss';
		import styles from '@styles/card.module.scss';
		import url, { ReactComponent as Star } from './star.svg';
		import photo from './photo.png';
		import note from './note.txt';
		export const facts = { url, photo, note, VERSION, beta: FLAGS.beta, api: process.env.API, SUM, SCRIPT_DEBUG };
		export const Card = () => <p className={styles.title} id={Size.Large}><Star width="9" />{__('Hello', 'acme')}</p>;`,
	'src/size.ts': `export enum Size { Large = 'large' }
		const sealed = (value: unknown) => {};
		@sealed export class NeedsHelpers {}`,
	'src/styles/plain.scss': 'p { color: red }',
	'src/styles/_names.scss': '$name: title;',
	'src/styles/card.module.scss': `@use 'names';\n.#{names.$name} { color: red }`,
	'src/parts/star.svg': '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0h1v1z"/></svg>',
	'src/parts/photo.png': 'png',
	'src/parts/note.txt': 'hello',
};

test('a test sees what the build makes of each kind of source', async () => {
	const root = createTestedProject({
		...PLUGIN,
		'src/parts/test/card.js': `import { writeFileSync } from 'node:fs';
			import { renderToString } from '@wordpress/element';
			import { Card, facts } from '../card';
			it('renders', () => {
				const isPage = document.body.tagName === 'BODY' && !window.matchMedia('print').matches;
				writeFileSync('seen.json', JSON.stringify({ ...facts, isPage, html: renderToString(<Card />) }));
			});`,
		'src/mocks.test.tsx': `import { facts } from '@parts/card';
			import apiFetch from '@wordpress/api-fetch';
			vi.mock('./parts/photo.png', () => ({ default: 'mocked' }));
			vi.mock('@wordpress/api-fetch', () => ({ default: () => 'not installed' }));
			it('mocks', () => expect([facts.photo as string, apiFetch()]).toEqual(['mocked', 'not installed']));`,
		'vendor/other/a.test.js': 'throw 1;',
		'tests/e2e/a.spec.js': 'throw 1;',
	});
	const { status, output } = await node(root, [...VITEST, 'run']);
	expect(output).toMatch(/Tests +2 passed \(2\)/);
	expect(status).toBe(0);

	expect(await node(root, ['node_modules/wp-assets/bin/wp-assets.js', 'build'])).toMatchObject({
		status: 0,
	});
	const [, name] = /\.([\w-]+)\{/.exec(readFileSync(join(root, 'build/index.css'), 'utf8'));
	expect(JSON.parse(readFileSync(join(root, 'seen.json'), 'utf8'))).toEqual({
		html: `<p class="${name}" id="large"><svg xmlns="http://www.w3.org/2000/svg" width="9"><path d="M0 0h1v1z"></path></svg>Hello</p>`,
		url: `data:image/svg+xml;base64,${btoa(PLUGIN['src/parts/star.svg'])}`,
		photo: `/${listFiles(join(root, 'build')).find((file) => file.endsWith('.png'))}`,
		note: 'HELLO',
		VERSION: '1.2',
		beta: true,
		api: '/api',
		SUM: 3,
		SCRIPT_DEBUG: true,
		isPage: true,
	});
});

test('a failure names its place, and a missing package its version', async () => {
	const root = createTestedProject({
		'acme.php': PLUGIN['acme.php'],
		'src/store.js': `import '@wordpress/data'; import '@wordpress/url'; import '@wordpress/i18n';`,
		'src/store.test.js': `import './store';`,
		'src/a.module.scss': '.a {\n\tcolor: $none;\n}',
		'src/sass.test.js': `import styles from './a.module.scss'; it('a', () => styles);`,
		'src/line.test.tsx': `type A = 1;\n\nconst a = <p />;\n\nit('fails', () => expect(a).toBe(1));`,
	});
	const { status, output } = await node(root, [...VITEST, 'run', '--environment=node']);
	expect(status).toBe(1);
	expect(output).toContain('@wordpress/data is not installed');
	expect(output).toMatch(
		/in WordPress 6\.8.*\n +npm install --save-dev --save-exact @wordpress\/data@10\.19\.\d+ @wordpress\/url@4\.19\.\d+\n/,
	);
	expect(output).toContain('src/a.module.scss:2: Undefined variable.');
	expect(output).toContain('src/line.test.tsx:5:');
});

test('watch mode follows a partial of a CSS module', async ({ onTestFinished }) => {
	const root = createTestedProject({
		'src/_names.scss': '$name: first;',
		'src/a.module.scss': `@use 'names';\n.#{names.$name} { color: red }`,
		'src/a.test.js': `import styles from './a.module.scss';
			it('logs', () => console.log('class:' + Object.keys(styles)));`,
	});
	const child = spawn(process.execPath, [...VITEST, '--watch', '--environment=node'], {
		cwd: root,
		env,
	});
	onTestFinished(() => child.kill());
	let output = '';
	child.stdout.on('data', (data) => (output += data));
	const printed = expect.poll(() => output, { timeout: 60_000 });
	await printed.toMatch(/class:first[^]*Waiting for file changes/);
	writeTree(root, { 'src/_names.scss': '$name: second;' });
	await printed.toContain('class:second');
});
