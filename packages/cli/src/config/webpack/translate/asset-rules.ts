// The rules that make a URL, a text or a component of a file: asset modules, and the loaders before them.
import { posix } from 'node:path';
import type { AssetRule } from '../../settings';
import { FONT_FILE, IMAGE_FILE } from '../stand-ins/wp-scripts-config';
import { type Fields, fieldsOf, textOf } from '../values';
import { report, type Translation } from './context';
import type { Rule } from './rule-set';

export const ASSET_LOADERS = ['file-loader', 'url-loader', 'raw-loader', '@svgr/webpack'];

const TYPES = new Map<unknown, AssetRule['type']>([
	['asset', 'auto'],
	['asset/resource', 'resource'],
	['asset/inline', 'inline'],
	['asset/source', 'source'],
]);

/** webpack's own limit for `type: 'asset'`. */
const MAX_INLINE_SIZE = 8096;

type Handling = Omit<AssetRule, 'matches'>;

export function translateAssetRules(rules: Rule[], output: Fields, to: Translation): void {
	const handled = rules.flatMap((rule) => {
		const handling = handlingOf(rule, output, to);
		return handling ? { rule, handling } : [];
	});
	to.config.settings.assetRules = handled.flatMap(({ rule, handling }) => {
		if (handling === 'default') return [];
		// Of webpack's rules the last one wins.
		const matches: AssetRule['matches'] = (...module) =>
			handled.findLast((other) => other.rule.matches(...module))?.rule === rule;
		return { ...handling, matches };
	});
}

/** `default` is one of wp-scripts' rules, whose work the command does unasked. */
function handlingOf(
	{ fields, loaders }: Rule,
	output: Fields,
	to: Translation,
): Handling | 'default' | undefined {
	const names = loaders.map(({ name }) => name);
	if (names.includes('@svgr/webpack')) {
		return names.length > 1 && /^(?:url|file)-loader$/.test(names.at(-1) ?? '')
			? 'default'
			: { type: 'component', filename: '', maxInlineSize: 0 };
	}
	const text = (value: unknown, key: string) => {
		if (typeof value === 'function')
			report(to, {
				what: `a function as an asset rule's ${key}`,
				severity: 'warning',
				place: to.find(key),
			});
		return textOf(value);
	};

	const loader = loaders.find(({ name }) => ASSET_LOADERS.includes(name));
	if (loader) {
		const { name, outputPath, limit = true } = loader.options;
		// These loaders' `[ext]` has no dot.
		const file = (text(name, 'name') ?? '[contenthash].[ext]').replace('.[ext]', '[ext]');
		const filename = posix.join(text(outputPath, 'outputPath') ?? '', file).replace(/^\//, '');
		const inlining = limit === true ? 'inline' : limit ? 'auto' : 'resource';
		const type =
			loader.name === 'raw-loader'
				? 'source'
				: loader.name === 'url-loader'
					? inlining
					: 'resource';
		return { type, filename, maxInlineSize: Number(limit) };
	}

	const type = TYPES.get(fields.type);
	if (!type) return undefined;
	const generator = fieldsOf(fields.generator);
	for (const key of ['publicPath', 'outputPath', 'emit', 'dataUrl'].filter(
		(name) => name in generator,
	))
		report(to, {
			what: `an asset rule's generator.${key}`,
			severity: 'warning',
			effect: 'its files are written, and named by their own URLs',
			place: to.find(key),
		});
	const filename =
		text(generator.filename ?? output.assetModuleFilename, 'filename') ?? '[hash][ext]';
	const isDefault =
		type === 'inline'
			? String(fields.test) === '/\\.svg$/' && String(fields.issuer).includes('ss$')
			: type === 'resource' &&
				[
					`/\\.(bmp|png|jpe?g|gif|webp)$/i${IMAGE_FILE}`,
					`/\\.(woff|woff2|eot|ttf|otf)$/i${FONT_FILE}`,
				].includes(String(fields.test) + filename);
	const { maxSize = MAX_INLINE_SIZE } = fieldsOf(fieldsOf(fields.parser).dataUrlCondition);
	return isDefault
		? 'default'
		: {
				type,
				filename: filename.replace('[query]', '').replace(/^\//, ''),
				maxInlineSize: Number(maxSize),
			};
}
