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

export const templates = Object.keys(TEMPLATES);

/**
 * Writes the plugin that `@wordpress/create-block` generates, without installing anything.
 * Its slug is `example-<name>`, and its block is `create-block/example-<name>`.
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

	const parent = cached(`create-block-${name}-${versions.join('-')}`, (cwd, scratch) => {
		const args = [
			path.join(folderOf('@wordpress/create-block'), 'index.js'),
			slug,
			'--no-wp-scripts',
		];
		if (template) args.push('--template', withoutWpEnv(template, scratch));
		if (variant) args.push('--variant', variant);
		run(process.execPath, args, { cwd, env: { ...process.env, npm_config_offline: 'true' } });
	});
	return path.join(parent, slug);
}

/** The tutorial's template installs `@wordpress/env`, and no flag turns that off. */
function withoutWpEnv(template, scratch) {
	const file = path.join(scratch, 'template.cjs');
	fs.writeFileSync(
		file,
		`module.exports = require(${JSON.stringify(folderOf(template))});
		module.exports.defaultValues.wpEnv = false;`,
	);
	return file;
}
