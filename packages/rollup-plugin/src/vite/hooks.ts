// The hooks that only Vite calls.
import { resolve } from 'node:path';
import type { Options } from '@wp-assets/core';
import { fail } from '@wp-assets/core/adapter';
import { openProject } from '@wp-assets/core/node';
import { peekSettings } from '../settings';
import { buildPlugins } from './build';
import { setDefaults, sourceDefaults } from './defaults';
import { devServerPlugin, excludeFromPrebundling, openDevServer } from './dev-server';
import { findHotSetup, type HotSetup } from './hot/setup';
import { refusePrivateFiles } from './private-files';
import { workersPlugin } from './workers';
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };

/** Vite's own environment for code that runs in Node, where there is no WordPress. */
const SERVER = 'ssr';
/** The mode of Vitest, whose pages have no WordPress either. */
const TESTS = 'test';

export function viteHooks(options: Options | undefined): Partial<Plugin> {
	// The hook for an environment is not told the root, but always follows the one that is.
	let root = process.cwd();
	let hot: HotSetup | undefined;
	return {
		config: {
			order: 'post',
			handler(config, { command, mode, isPreview }) {
				requireRolldown(this);
				root = resolve(config.root ?? '.');
				if (command !== 'build') {
					hot = mode === TESTS || isPreview ? undefined : findHotSetup(config, root, options);
					return hot?.defaults;
				}
				// A plugin's folder is never the site's root, which is where Vite would look for chunks.
				return {
					base: config.base ?? './',
					...sourceDefaults(config, root, peekSettings(root, options)),
				};
			},
		},
		configEnvironment: {
			order: 'post',
			handler(name, environment, { command, mode }) {
				if (name === SERVER) return;
				if (command === 'build') setDefaults(environment, root, peekSettings(root, options));
				else if (name === 'client' && mode !== TESTS)
					excludeFromPrebundling(
						environment,
						root,
						hot?.served ?? openDevServer(environment, root, options),
					);
			},
		},
		configResolved(config) {
			if (config.command !== 'serve') return;
			// The server restarts when one of these changes.
			config.configFileDependencies.push(...openProject(config.root, options).watchFiles);
		},
		configureServer(server) {
			refusePrivateFiles(server);
			hot?.attach(server);
		},
		applyToEnvironment({ name, config }) {
			if (config.command === 'build') return name !== SERVER && buildPlugins(config, name, options);
			if (hot && name === 'client')
				return [...hot.plugins, devServerPlugin(config.root, hot.served), workersPlugin];
			return (
				config.consumer === 'client' &&
				config.mode !== TESTS && [
					devServerPlugin(config.root, openDevServer(config, config.root, options)),
					workersPlugin,
				]
			);
		},
	};
}

/** Vite before 8 builds with Rollup, under other settings. Before 7 it gives this hook no context. */
function requireRolldown(context: { meta: object } | undefined): void {
	if (context && 'rolldownVersion' in context.meta) return;
	fail({
		code: 'unsupported-bundler',
		message: 'wpAssets() needs Vite 8 or later.',
		remedies: ['Update it: npm install --save-dev vite@8'],
	});
}
