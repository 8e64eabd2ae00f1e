// A well-known plugin gives way to a built-in only if each of its options is carried over. Otherwise
// the installed one runs, as any other plugin does.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import type { RspackPluginInstance } from '@rspack/core';
import { fillTemplate } from '@wp-assets/core/internal';
import { COPY_OPTIONS, type CopyPattern } from '../build/copy';
import { isBlocksPattern } from '../config/build-config';
import { PluginStandIn } from '../config/stand-ins/plugin';
import { DefinePlugin } from '../config/stand-ins/webpack';
import { type Fields, fieldsOf, itemsOf, textOf, unknownKey } from '../config/values';
import { isFile } from '../disk';
import type { Tools } from '../loaders/loader';
import type { Place } from '../paths';
import { type Minifying, swcMinifier } from './minifier';
import { placeInConfig, refuse } from './unsupported';

/** The work that the command does itself in place of a config's plugins. */
export interface PluginWork extends Minifying {
	copy: CopyPattern[];
	/** Whether stylesheets get RTL twins. */
	rtl: boolean;
	/** Each gives one more path for a twin, by its chunk's name and the stylesheet's path. */
	rtlPaths: ((chunk: string, file: string) => string)[];
	removesEmptyScripts: boolean;
	/** Whether a plugin runs that the command knows nothing of. */
	hasOthers: boolean;
}

interface Context {
	plugin: PluginStandIn;
	work: PluginWork;
	tools: Tools;
	place: Place;
}

/** Gives the plugin to run in its place, nothing, or the name of an option that it lacks. */
type Substitute = (options: Fields, context: Context) => RspackPluginInstance | string | void;

/** The stand-ins that are not listed here serve, watch, report, lint or clean, and are skipped. */
const SUBSTITUTES: Record<string, Substitute> = {
	'terser-webpack-plugin': (options, { tools, work }) => swcMinifier(options, !tools.compat, work),
	'uglifyjs-webpack-plugin': (options, { work }) =>
		unknownKey(options, ['cache', 'parallel', 'sourceMap']) ?? swcMinifier({}, true, work),
	// Each stylesheet is minified as it is loaded.
	'css-minimizer-webpack-plugin': (options) => unknownKey(options, ['parallel']),
	'optimize-css-assets-webpack-plugin': (options) => unknownKey(options, ['canPrint']),
	'copy-webpack-plugin': copy,
	'filemanager-webpack-plugin': fileManager,
	'dotenv-webpack': dotenv,
	'@wordpress/scripts/plugins/rtlcss-webpack-plugin': (_, { work }) => void (work.rtl = true),
	'rtlcss-webpack-plugin': (options, context) => rtl(options, context, '[name]-rtl.css'),
	'webpack-rtl-plugin': (options, context) => rtl(options, context, '[stem].rtl.css'),
	'@automattic/webpack-rtl-plugin': (options, context) => rtl(options, context, '[stem].rtl.css'),
	'webpack-remove-empty-scripts': removeEmptyScripts,
	'webpack-fix-style-only-entries': removeEmptyScripts,
};

const OWN =
	/^(?:DependencyExtractionWebpack|Define|Environment|Provide|Banner|MiniCssExtract)Plugin$/;

/** What `work` takes over is left out of the list. */
export function substitutePlugins(
	plugins: unknown,
	work: PluginWork,
	tools: Tools,
): RspackPluginInstance[] {
	return itemsOf(plugins).flatMap((plugin) => {
		if (!(plugin instanceof PluginStandIn)) {
			work.hasOthers ||= !OWN.test((Object(plugin) as object).constructor.name);
			return plugin as RspackPluginInstance;
		}
		const { name, args, made, createReal } = plugin.origin();
		const place = tools.modules.placeOf(made) ?? placeInConfig(name, tools);
		const builtIn = SUBSTITUTES[name]?.(fieldsOf(plugin.options), { plugin, work, tools, place });
		if (typeof builtIn !== 'string') return builtIn ?? [];

		const reason = `${name}, since the built-in one lacks ${builtIn}`;
		// The real copy-webpack-plugin never ends on Rspack.
		if (name === 'copy-webpack-plugin')
			refuse(`${name} cannot run with ${builtIn}.`, 'Take that option out.', place);
		const { minimizer: _, ...options } = fieldsOf(plugin.options);
		const real = createReal([options, ...args.slice(1)]);
		if (!real)
			refuse(
				`The config needs ${reason}, and it is not installed.`,
				`Install it: npm install --save-dev ${name}`,
				place,
			);
		work.hasOthers = true;
		tools.slowTools.add(reason);
		return real;
	});
}

function copy(_: Fields, { plugin, work, tools, place }: Context): string | void {
	for (const item of itemsOf(plugin.patterns).filter((one) => !isBlocksPattern(one))) {
		const pattern = typeof item === 'string' ? { from: item } : fieldsOf(item);
		const unknown =
			unknownKey(pattern, COPY_OPTIONS) ??
			unknownKey(pattern.globOptions, ['dot', 'ignore', 'followSymbolicLinks']);
		if (unknown) return unknown;
		work.copy.push({
			// The releases that took a list did not fail for a pattern without a match.
			...(Array.isArray(plugin.options) && { noErrorOnMissing: true }),
			...pattern,
			context: resolve(tools.root, textOf(pattern.context) ?? ''),
			place,
		} as CopyPattern);
	}
}

/** Only its copies at the end of a build. */
function fileManager(options: Fields, { work, tools: { root }, place }: Context): string | void {
	const events = fieldsOf(options.events);
	const steps = itemsOf(events.onEnd).map(fieldsOf);
	const copies = steps.flatMap((step) => itemsOf(step.copy)).map(fieldsOf);
	const unknown = [
		unknownKey(options, ['events', 'runOnceInWatchMode', 'runTasksInSeries']),
		unknownKey(events, ['onEnd']),
		...steps.map((step) => unknownKey(step, ['copy', 'mkdir'])),
		...copies.map((one) => unknownKey(one, ['source', 'destination'])),
		copies.every(({ source }) => isFile(resolve(root, String(source))))
			? undefined
			: 'copies of folders and of built files',
	].find(Boolean);
	if (unknown) return unknown;
	for (const { source, destination } of copies) {
		const to = resolve(root, String(destination)) + (/[\\/]$/.test(String(destination)) ? '/' : '');
		work.copy.push({
			from: String(source),
			to,
			context: root,
			force: true,
			info: { minimized: true },
			place,
		});
	}
}

function dotenv(
	options: Fields,
	{ tools: { root, modules } }: Context,
): RspackPluginInstance | string {
	const unknown = unknownKey(options, ['path', 'systemvars', 'silent']);
	if (unknown) return unknown;
	const file = resolve(root, textOf(options.path) ?? '.env');
	const text = isFile(file) ? readFileSync(file, 'utf8') : '';
	modules.sources.set(file, text);
	const values = Object.entries({ ...parseEnv(text), ...(options.systemvars ? process.env : {}) });
	const named = values.map(([name, value]) => [`process.env.${name}`, JSON.stringify(value)]);
	// Any other variable is undefined, and no script gets the whole list.
	return new DefinePlugin({ ...Object.fromEntries(named), 'process.env': '"MISSING_ENV_VAR"' });
}

function rtl(options: Fields, { plugin, work }: Context, usual: string): string | void {
	const template = textOf(plugin.options) ?? options.filename ?? usual;
	const unknown = unknownKey(options, ['filename', 'minify']);
	if (unknown || typeof template !== 'string' || /\[(?!name|stem)/.test(template))
		return unknown ?? 'that filename';
	work.rtl = true;
	work.rtlPaths.push((name, file) =>
		fillTemplate(template, { name, stem: file.replace(/\.css$/, '') }),
	);
}

function removeEmptyScripts(options: Fields, { work }: Context): string | void {
	const unknown = unknownKey(options, ['stage', 'verbose', 'silent', 'enabled']);
	if (!unknown) work.removesEmptyScripts = options.enabled !== false;
	return unknown;
}
