import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { cached } from '../../scripts/setup/cache.mjs';
import { run } from '../../scripts/setup/command.mjs';

const require = createRequire(import.meta.url);
const folderOf = (id) => path.dirname(require.resolve(`${id}/package.json`));

const TEMPLATES = {
	static: { variant: 'static' },
	dynamic: { variant: 'dynamic' },
	interactive: { template: '@wordpress/create-block-interactive-template', variant: 'default' },
	typescript: { template: '@wordpress/create-block-interactive-template', variant: 'typescript' },
	tutorial: { template: '@wordpress/create-block-tutorial-template' },
};

// create-block asks npm for its version, then has it install and build. Its flags against that
// would also change the generated PHP and package.json, so it gets an npm that does nothing.
const IDLE_NPM = '#!/bin/sh\necho 99.0.0\n';

export const templates = Object.keys(TEMPLATES);

/**
 * Writes the plugin that `@wordpress/create-block` generates, without installing anything.
 * Its slug is `example-<name>`, and its block is `create-block/example-<name>`.
 * It needs WordPress 6.8 and, but for the tutorial, a `build/blocks-manifest.php`.
 *
 * @param {string} name One of `templates`.
 * @param {string} [folder] Where to write it. By default a temporary folder, which the caller removes.
 * @returns {string} The plugin's folder, which the caller may change.
 */
export function scaffold(name, folder = fs.mkdtempSync(path.join(os.tmpdir(), 'wp-assets-'))) {
	if (!templates.includes(name)) {
		throw new Error(`There is no template "${name}". Choose from ${templates.join(', ')}.`);
	}
	fs.cpSync(generate(name), folder, { recursive: true });
	return folder;
}

function generate(name) {
	const { template, variant } = TEMPLATES[name];
	const slug = `example-${name}`;
	const versions = ['@wordpress/create-block', template]
		.filter(Boolean)
		.map((id) => require(`${id}/package.json`).version);

	const parent = cached(`scaffold-${name}-${versions.join('-')}`, (cwd, scratch) => {
		const args = [path.join(folderOf('@wordpress/create-block'), 'index.js'), slug];
		if (template) args.push('--template', folderOf(template));
		if (variant) args.push('--variant', variant);
		fs.writeFileSync(path.join(scratch, 'npm'), IDLE_NPM, { mode: 0o755 });
		const PATH = `${scratch}${path.delimiter}${process.env.PATH}`;
		run(process.execPath, args, { cwd, env: { ...process.env, PATH } });
	});
	return path.join(parent, slug);
}
