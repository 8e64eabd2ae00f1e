// `module`. The command does the work of the usual loaders. Any other fails the build where it matches.
import { display } from '../../../paths';
import { foreignBabelParts } from '../../babel';
import type { Fields } from '../values';
import { ASSET_LOADERS, translateAssetRules } from './asset-rules';
import { checkKeys, toFinding, type Translation } from './context';
import { otherOptions, type Translate } from './loader-options';
import { flattenRules } from './rule-set';
import { css, postcss, sass } from './style-loaders';

const PASSED = [
	...ASSET_LOADERS,
	'cache-loader',
	'esbuild-loader',
	'eslint-loader',
	'mini-css-extract-plugin',
	'source-map-loader',
	'swc-loader',
	'thread-loader',
];

export function translateModule(module: Fields, output: Fields, to: Translation): void {
	checkKeys(to, 'module.', module, [
		'rules',
		'noParse',
		'strictExportPresence',
		'unsafeCache',
		'exprContextCritical',
		'unknownContextCritical',
	]);
	const rules = flattenRules(module.rules);
	translateAssetRules(rules, output, to);
	for (const rule of rules) {
		for (const { name, options } of rule.loaders.filter(
			(loader) => !PASSED.includes(loader.name),
		)) {
			const shown = name.includes('/') && !name.startsWith('@') ? display(to.root, name) : name;
			const gaps = LOADERS.get(name)?.(options, rule, to) ?? [
				{ what: `the loader ${shown}`, severity: 'error', word: shown.split('/').at(-1) ?? name },
			];
			for (const { word, ...gap } of gaps) {
				const effect = (file: string) =>
					`${file} ${gap.severity === 'error' ? 'cannot be built' : 'is built without it'}`;
				to.config.foreignLoaders.push({
					matches: rule.matches,
					finding: (file) =>
						toFinding({ ...gap, effect: effect(display(to.root, file)), place: to.find(word) }),
				});
			}
		}
	}
}

const babel: Translate = (options) =>
	foreignBabelParts(options).map((name) => ({
		what: `${name} in babel-loader's options`,
		severity: 'warning',
		word: name.split(' ')[0] ?? name,
	}));

const typeScript: Translate = ({ getCustomTransformers }) =>
	otherOptions('ts-loader', { getCustomTransformers }, [], 'error');

const LOADERS = new Map<string, Translate>([
	['babel-loader', babel],
	['ts-loader', typeScript],
	['css-loader', css],
	['postcss-loader', postcss],
	['sass-loader', sass],
	[
		'resolve-url-loader',
		() => [
			{ what: 'the loader resolve-url-loader', severity: 'warning', word: 'resolve-url-loader' },
		],
	],
]);
