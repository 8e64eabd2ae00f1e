import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../scripts/setup/command.mjs';
import { root as checkout } from '../../scripts/setup/workspace.mjs';
import { lintPhp, readPhp } from '../harness/php.js';
import { createProject, listFiles } from '../harness/project.js';
import { documentedCodes } from './codes.js';
import { openGuide } from './guide.js';

const PACKAGES = ['cli', 'core', 'esbuild-plugin', 'rollup-plugin', 'webpack-plugin'].map(
	(name) => `packages/${name}`,
);
const PAGES = [
	'README.md',
	'CONTRIBUTING.md',
	...PACKAGES.map((folder) => `${folder}/README.md`),
	...listFiles(join(checkout, 'docs')).map((file) => `docs/${file}`),
];
const read = (path) => readFileSync(join(checkout, path), 'utf8');

/** The configs and PHP files that stand alone. guide.test.js runs the guide's, which belong together. */
const examples = PAGES.filter((page) => !page.startsWith('docs/guide/')).flatMap((page) =>
	[...read(page).matchAll(/^```\w+ title="(?!src\/)(.+)"\n([^]*?)^```/gm)].map(([, file, code]) => [
		page,
		file,
		code,
	]),
);

const PLUGIN = {
	'src/index.js': `import { __ } from '@wordpress/i18n';\nconsole.log(__('Hello', 'acme'));`,
	'src/view.js': `import { store } from '@wordpress/interactivity';\nstore('acme', {});`,
	'src/block.json': {
		name: 'acme/hello',
		editorScript: 'file:./index.js',
		viewScriptModule: 'file:./view.js',
	},
};

const WEBPACK = `require('webpack')(require('./webpack.config.js'), (error, stats) => {
	if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
})`;

const COMMANDS = {
	'package.json': ['node_modules/wp-assets/bin/wp-assets.js', 'build'],
	'rollup.config.mjs': ['node_modules/rollup/dist/bin/rollup', '--config', '--failAfterWarnings'],
	'vite.config.mjs': ['node_modules/vite/bin/vite.js', 'build'],
	'webpack.config.js': ['--eval', WEBPACK],
};

const isPhp = ([, file]) => file.endsWith('.php');
const onlyPrints = ([, file]) => file === 'entries.mjs';

function runExample(file, code) {
	const root = createProject({ ...PLUGIN, [file]: code });
	symlinkSync(join(checkout, 'tests/node_modules'), join(root, 'node_modules'));
	return { root, output: run(process.execPath, COMMANDS[file] ?? [file], { cwd: root }) };
}

test.for(examples.filter((example) => !isPhp(example) && !onlyPrints(example)))(
	'%s: %s builds',
	([, file, code]) => {
		const { root } = runExample(file, code);
		const [asset] = readPhp([join(root, 'build/index.asset.php')]);
		expect(asset.dependencies).toEqual(['wp-i18n']);
	},
);

test.for(examples.filter(onlyPrints))('%s: %s prints the entries', ([, file, code]) => {
	expect(runExample(file, code).output).toMatch(/index:[^]*view:/);
});

test.for(examples.filter(isPhp))('%s: %s is PHP', ([, file, code]) => {
	expect(lintPhp([join(createProject({ [file]: code }), file)])).toEqual([]);
});

test.for([
	['README.md', 'Try it'],
	['docs/release-check.md', 'Looking up a release'],
])('%s shows what the command prints, under "%s"', ([page, section]) => {
	const guide = openGuide(page, createProject());
	guide.run(['npm install --save-dev wp-assets']);
	guide.follow(section);
	expect(guide.unread()).not.toContain(section);
});

test.for(PAGES)('the links in %s lead somewhere', (page) => {
	const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
	const broken = links.filter(([, path, anchor]) => {
		const target = path ? join(dirname(page), path) : page;
		if (!existsSync(join(checkout, target))) return true;
		const slug = (heading) =>
			heading
				.toLowerCase()
				.replace(/[^\w -]/g, '')
				.trim()
				.replaceAll(' ', '-');
		return (
			anchor &&
			!read(target)
				.match(/^#+ .*/gm)
				.map(slug)
				.includes(anchor)
		);
	});
	expect(broken.map(([link]) => link)).toEqual([]);
});

test('the list of messages has every code in the source, and no other', () => {
	const source = PACKAGES.flatMap((folder) =>
		listFiles(join(checkout, folder, 'src')).map((file) => read(`${folder}/src/${file}`)),
	).join('\n');
	const listed = Object.keys(documentedCodes());
	const used = [...source.matchAll(/\b(?:code|never|missing|removed): '([a-z-]+)'/g)].map(
		([, code]) => code,
	);
	expect(used.length).toBeGreaterThan(50);
	expect(used.filter((code) => !listed.includes(code))).toEqual([]);
	expect(listed.filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});
