import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Finding, OutputFile } from '@wp-assets/core';
import type { OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import { compatWarning } from '../../build/compat-warning';
import { toMessages } from '../../build/messages';
import { editScripts, mentions, replaceOutputs } from '../../build/outputs';
import type { AssetRule, BuildSettings } from '../../config/settings';
import { display } from '../../paths';
import { takeOver } from '../webpack-compat/resolve-again';
import { ADDRESS, assetType, dataUrl, MEDIA_FILE, mediaFile } from './files';
import { declareOutputUrl, OUTPUT_URL } from './output-url';
import { COMPONENT, svgPlugin } from './svg-plugin';

/** After a file's query: the number of its asset rule, and whether `require()` asks for it. */
const RULE = /^(.*)#rule(\d+)(r?)$/s;

interface Copy {
	file: OutputFile;
	/** Whether `compat` spells its name in another way in the address. */
	isRespelled: boolean;
}

/**
 * Lets scripts import images and fonts for their address, SVG as an address or a component, and what
 * the asset rules match. With `anyFile`, at some cost in speed, they may ask for any file's address.
 */
export function mediaPlugin(
	settings: BuildSettings,
	{ anyFile = false, isClassic = false } = {},
): Plugin {
	return {
		name: 'wp-assets:media',
		async setup(build) {
			const { absWorkingDir: root = '', outdir, outfile = '', format } = build.initialOptions;
			const { assetRules, compat, publicPath } = settings;
			const outputDir = resolve(root, outdir ?? dirname(outfile));
			/** By path and suffix, as the metafile names them. */
			const copies = new Map<string, Copy>();

			const addressOf = (path: string, suffix: string, rule?: AssetRule, query?: string) => {
				const naming = rule && { filename: rule.filename, root, query };
				const { url, ...file } = mediaFile(path, readFileSync(path), naming);
				const spelled = compat ? asWebpackSpells(url) : url;
				copies.set(path + suffix, {
					file: { ...file, path: resolve(outputDir, file.path) },
					isRespelled: spelled !== url,
				});
				return `${OUTPUT_URL} + ${JSON.stringify(spelled)}`;
			};

			const loadByRule = (path: string, suffix: string): OnLoadResult | undefined => {
				const [, query, index, isRequired] = RULE.exec(suffix) ?? [];
				const rule = assetRules[Number(index)];
				if (!rule) return undefined;
				const content = readFileSync(path);
				const type = assetType(rule, content);
				if (type === 'component') {
					return {
						contents: `export { ReactComponent, ReactComponent as default } from "${COMPONENT}";`,
					};
				}
				const value =
					type === 'resource'
						? addressOf(path, suffix, rule, query)
						: JSON.stringify(type === 'inline' ? dataUrl(path, content) : content.toString());
				return giving(value, Boolean(isRequired));
			};

			build.onStart(() => copies.clear());
			resolveMedia(build, assetRules);
			const filter = anyFile || assetRules.length > 0 ? /./ : MEDIA_FILE;
			build.onLoad({ filter, namespace: 'file' }, ({ path, suffix }) => {
				if (RULE.test(suffix)) return loadByRule(path, suffix);
				if (suffix !== ADDRESS && !MEDIA_FILE.test(path)) return undefined;
				return giving(addressOf(path, suffix), suffix === ADDRESS);
			});
			await svgPlugin(compat).setup(build);

			// These are the chunks of classic scripts. The first build has made the copies, and the linker gives the URL.
			if (isClassic && format === 'esm') return;
			build.onEnd((result) => {
				const files: OutputFile[] = [];
				const findings: Finding[] = [];
				editScripts(result, root, (script, { inputs }) => {
					if (!mentions(script, OUTPUT_URL)) return [];
					const hasWayUp = publicPath === undefined && dirname(script.path) !== outputDir;
					for (const input of Object.keys(inputs)) {
						const copy = copies.get(resolve(root, input));
						if (copy) files.push(copy.file);
						if (!copy || !(hasWayUp || copy.isRespelled)) continue;
						const file = display(root, input.replace(/[?#][^/]*$/, ''));
						findings.push(...compatWarning(compat, 'the URL of this file', { file }));
					}
					return [declareOutputUrl(script, outputDir, format, settings)];
				});
				replaceOutputs(result, files);
				return toMessages(findings);
			});
		},
	};
}

/** In webpack, `require()` gives the value itself and not a module that has it as default. */
function giving(value: string, isRequired: boolean): OnLoadResult {
	return { contents: `${isRequired ? 'module.exports =' : 'export default'} ${value};` };
}

/** webpack encodes nothing. What would then be no address of the file stays encoded. */
function asWebpackSpells(url: string): string {
	return url.replace(/(?:%(?!2[35]|3F|5C)[0-9A-F]{2})+/g, decodeURIComponent);
}

/** Marks each file with a suffix that says what its importer wants of it. */
function resolveMedia(build: PluginBuild, rules: AssetRule[]): void {
	if (rules.length > 0) {
		takeOver(build, /\.\w+$|\?/, ({ importer, kind }, found) => {
			const { path, suffix, namespace } = found;
			if (kind === 'entry-point' || namespace !== 'file' || suffix === COMPONENT) return undefined;
			const query = suffix === ADDRESS ? '' : suffix;
			const index = rules.findIndex(({ matches }) => matches(path, query, importer));
			if (index < 0 || (suffix === ADDRESS && rules[index]?.type === 'component')) return undefined;
			return { ...found, suffix: `${query}#rule${index}${kind === 'require-call' ? 'r' : ''}` };
		});
	}
	build.onResolve({ filter: MEDIA_FILE }, async ({ path, kind, importer, resolveDir }) => {
		if (kind !== 'require-call') return undefined;
		const found = await build.resolve(path + ADDRESS, { kind, importer, resolveDir });
		return found.errors.length > 0 ? undefined : found;
	});
}
