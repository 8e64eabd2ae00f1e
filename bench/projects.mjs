// The generated projects that are measured.
import {
	cpSync,
	mkdirSync,
	mkdtempSync,
	readFileSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { peer } from '../tests/harness/peers.js';
import { scaffold } from '../tests/harness/scaffold.js';

const scratch = mkdtempSync(join(tmpdir(), 'wp-assets-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function temporaryFolder() {
	return mkdtempSync(join(scratch, 'project-'));
}

export function write(root, files) {
	for (const [path, text] of Object.entries(files)) {
		mkdirSync(dirname(join(root, path)), { recursive: true });
		writeFileSync(join(root, path), text);
	}
}

/** wp-scripts looks in the project for its presets, and keeps Babel's cache beside them. */
export function linkWpScripts(root) {
	mkdirSync(join(root, 'node_modules'), { recursive: true });
	symlinkSync(
		join(peer('wp-scripts'), 'node_modules/@wordpress'),
		join(root, 'node_modules/@wordpress'),
	);
}

/** A tree of modules, each of which imports and uses three of WordPress's packages. */
export function modulesProject(count) {
	const root = temporaryFolder();
	mkdirSync(join(root, 'src'));
	writeFileSync(join(root, 'package.json'), '{ "name": "bench" }');
	for (let index = 0; index < count; index++) {
		const children = [1, 2, 3, 4].map((n) => index * 4 + n).filter((child) => child < count);
		const code = [
			`import { useSelect } from '@wordpress/data';`,
			`import { createElement } from '@wordpress/element';`,
			`import { __ } from '@wordpress/i18n';`,
			...children.map((child) => `import { Item${child} } from './${child}.js';`),
			`export function Item${index}() {`,
			`	const post = useSelect((select) => select('core').getEntityRecord('postType', 'post', ${index}), []);`,
			`	return createElement('p', post, __('Item ${index}', 'bench'), ${children.map((child) => `Item${child}()`).join(', ')});`,
			`}`,
			index === 0 ? 'window.render = Item0;' : '',
		];
		writeFileSync(join(root, `src/${index}.js`), code.join('\n'));
	}
	// The peer's esbuild plugin leaves out only the packages that it finds installed.
	for (const name of ['data', 'element', 'i18n']) {
		const folder = join(root, 'node_modules/@wordpress', name);
		mkdirSync(folder, { recursive: true });
		writeFileSync(
			join(folder, 'package.json'),
			JSON.stringify({ name: `@wordpress/${name}`, wpScript: true }),
		);
	}
	return root;
}

/** create-block's plugin, with its block there `count` times. */
export function blocksProject(count) {
	const root = scaffold('static', temporaryFolder());
	linkWpScripts(root);
	const first = join(root, 'src/example-static');
	for (let index = 1; index < count; index++) {
		const folder = join(root, `src/block-${index}`);
		cpSync(first, folder, { recursive: true });
		for (const file of ['block.json', 'edit.js', 'style.scss', 'editor.scss']) {
			const text = readFileSync(join(folder, file), 'utf8');
			writeFileSync(join(folder, file), text.replaceAll('example-static', `block-${index}`));
		}
	}
	return root;
}
