// `plugins`. Those of wp-scripts' default config are among them, so one that is gone turns its work off.
import { posix } from 'node:path';
import type { Place } from '../../build-config';
import { DependencyExtractionWebpackPlugin } from '../stand-ins/dewp';
import { type Origin, PluginStandIn } from '../stand-ins/plugin';
import { fieldsOf, isCallback, itemsOf, textOf, textsOf } from '../values';
import { report, type Translation } from './context';
import { translateCopy, translateFileManager } from './copy';
import { translateDefine, translateDotenv, translateEnvironment } from './define';
import { translateDewp, withoutDewp } from './dewp';
import { chunkFile } from './output';

/** Plugins that are loaded for real, since configs call their helpers. */
const PASSED_CLASSES = new Set(['WebpackWatchedGlobEntries']);

/** `isWhole` is false for a config that only adds to the command's defaults. */
export function translatePlugins(given: unknown, isWhole: boolean, to: Translation): void {
	const plugins = itemsOf(given);
	plugins.forEach((plugin, index) => translatePlugin(plugin, `plugins[${index}]`, to));
	if (isWhole && !plugins.some((plugin) => plugin instanceof DependencyExtractionWebpackPlugin))
		to.config.options = withoutDewp(to);
}

/** `key` names a plugin that has no name of its own. */
export function translatePlugin(plugin: unknown, key: string, to: Translation): void {
	if (plugin instanceof PluginStandIn) {
		const origin = PluginStandIn.originOf(plugin);
		return translateStandIn(plugin, origin, to.placeOf(origin.made), to);
	}
	const name = isCallback(plugin) ? plugin.name : String(Object(plugin).constructor?.name ?? '');
	if (PASSED_CLASSES.has(name)) return;
	const isNamed = name !== '' && name !== 'Object';
	report(to, {
		what: isNamed ? `the plugin ${name}` : `the plugin at ${key}`,
		severity: 'warning',
		place: to.find(isNamed ? name : 'apply'),
	});
}

function translateStandIn(
	plugin: PluginStandIn,
	{ role, name, args }: Origin,
	place: Place,
	to: Translation,
): void {
	const { config } = to;
	const options = fieldsOf(plugin.options);
	const unsupported = (severity: 'error' | 'warning') =>
		report(to, { what: `the plugin ${name}`, severity, place });
	switch (role) {
		case 'dewp':
		case 'woocommerce':
			if (plugin instanceof DependencyExtractionWebpackPlugin)
				translateDewp(plugin, role === 'woocommerce', place, to);
			return;
		case 'copy':
			return translateCopy(plugin.patterns, place, to);
		case 'file-manager':
			return translateFileManager(options, place, to);
		case 'define':
			return translateDefine(plugin.definitions, place, to);
		case 'environment':
			return translateEnvironment(args, place, to);
		case 'dotenv':
			return translateDotenv(options, place, to);
		case 'provide':
			for (const [variable, value] of Object.entries(fieldsOf(plugin.definitions))) {
				const [request, ...members] = textsOf(value);
				if (request) config.settings.provide[variable] = [request, ...members];
			}
			return;
		case 'banner': {
			const text = textOf(options.banner ?? plugin.options);
			if (text === undefined || options.test || options.include || options.exclude)
				return unsupported('warning');
			config.esbuild[options.footer ? 'footer' : 'banner'] = {
				js: options.raw ? text : `/*! ${text.replaceAll('*/', '* /')} */`,
			};
			return;
		}
		case 'extract-css':
			// Of two such plugins each writes the stylesheets. The project's own comes last.
			config.styleFile = (chunk) => chunkFile(options.filename ?? '[name].css', chunk);
			return;
		case 'rtl':
			config.settings.rtl = true;
			config.rtlFile = rtlFileOf(name, options.filename ?? textOf(plugin.options));
			return;
		case 'remove-empty-scripts':
			config.keepsEmptyScripts = options.enabled === false;
			return;
		case 'output':
			return unsupported('error');
		case 'unknown':
			return unsupported('warning');
		case 'passed':
	}
}

/** wp-scripts' plugin names a twin after its chunk, and webpack-rtl-plugin after the stylesheet. */
function rtlFileOf(plugin: string, filename: unknown) {
	return (chunk: string, file: string): string => {
		const { dir, name, ext } = posix.parse(file);
		if (Array.isArray(filename)) return file.replace(filename[0], filename[1]);
		if (plugin === 'rtlcss-webpack-plugin') return chunkFile(filename ?? '[name]-rtl.css', chunk);
		const parts = { file, filebase: name + ext, ext: ext.slice(1), path: dir && `${dir}/` };
		return filename ? chunkFile(filename, chunk, parts) : posix.join(dir, `${name}.rtl${ext}`);
	};
}
