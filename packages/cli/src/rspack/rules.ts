// `module.rules` as Rspack is to run them.
import type { RuleSetCondition, RuleSetRule } from '@rspack/core';
import { defaultRules, IMAGE_FILE } from '../config/stand-ins/wp-scripts-config';
import { type Fields, fieldsOf, isCallback, itemsOf, textOf, unknownKey } from '../config/values';
import { asBabelRule } from '../loaders/as-babel';
import { ENCODED_URL } from '../loaders/encoded-url';
import { transformLoader } from '../loaders/loader';
import { SVG_COMPONENT_RULE } from '../loaders/svg/loader';
import { display } from '../paths';
import { brokenJsonRule } from './json';
import {
	type Chain,
	type LoaderTools,
	type Named,
	namedLoaders,
	substituteLoaders,
} from './substitute-loaders';

const PACKAGES = /[\\/]node_modules[\\/]/;

export function toRspackRules(given: unknown, tools: LoaderTools): RuleSetRule[] {
	const rules = itemsOf(given).map(fieldsOf);
	const exclude = rules.flatMap((rule) => claimOf(rule) ?? []);
	const unclaimed = {
		exclude,
		resourceQuery: { not: /^\?wp-assets/ },
		rules: fallbackRules(tools),
	};
	return [
		// Sources leave out extensions, whatever their package.json says.
		{ test: /\.m?js$/, resolve: { fullySpecified: false } },
		// Under webpack, an ES module by its package's `type` cannot call `require()`.
		...(tools.compat ? [] : [{ test: /\.m?js$/, exclude: PACKAGES, type: 'javascript/auto' }]),
		asBabelRule(tools),
		brokenJsonRule(tools),
		...[unclaimed, ...rules].map((rule) => toRspackRule(rule, tools)),
		{ ...strayFileRule(tools), exclude },
		SVG_COMPONENT_RULE,
	];
}

/** For the files that no rule of the config takes. */
function fallbackRules({ root, compat, browsers }: LoaderTools): Fields[] {
	const rules = defaultRules(root).filter(({ enforce }) => !enforce);
	const [scripts, styles] = rules;
	// wp-scripts leaves the syntax of packages as it is, whatever the browsers.
	const lowersPackages = browsers && !compat;
	const asPublished = lowersPackages ? /[\\/](?:@swc[\\/]helpers|core-js)[\\/]/ : /\.[cm]?js$/;
	const plain = { loader: 'babel-loader', options: { babelrc: false, configFile: false } };
	return [
		{ ...scripts, test: /\.[cm]?[jt]sx?$/ },
		{ test: /\.[cm]?[jt]sx?$/, include: PACKAGES, exclude: asPublished, use: plain },
		...rules.slice(1),
		{ ...styles, test: /\.postcss$/ },
		{ test: /\.(?:avif|ico)$/i, type: 'asset/resource', generator: { filename: IMAGE_FILE } },
	].map((rule) => ('issuer' in rule ? widenIssuer(rule) : rule));
}

/** A computed path takes in a whole folder. webpack only warns of a file there that is no module. */
function strayFileRule(tools: LoaderTools): RuleSetRule {
	const loader = transformLoader(tools, (_, { warnings }, { resourcePath }) => {
		const message =
			'A computed path reaches this file, which is no module, so asking for it throws.';
		const remedies = [
			'Give the path an ending, as in `./parts/${name}.js`, or add a rule for the file.',
		];
		warnings.push({
			code: 'rspack',
			severity: 'warning',
			message,
			remedies,
			file: display(tools.root, resourcePath),
		});
		return { text: 'throw new Error("This file is no module.");' };
	});
	return {
		test: /\.(?:md|txt|php|html|snap)$/,
		issuer: /^$/,
		dependency: { not: 'url' },
		use: [loader],
	};
}

/** wp-scripts' rules for SVG know fewer kinds of scripts and stylesheets than the command. */
function widenIssuer(rule: Fields): Fields {
	return { ...rule, issuer: rule.use ? /\.[cm]?[jt]sx?$/ : /\.(?:post|p)?css$|\.s[ac]ss$/ };
}

/** The files that a rule gives a loader or a type. */
function claimOf(rule: Fields): RuleSetCondition | undefined {
	const { test, include, resource, exclude, enforce, resourceQuery, issuer, oneOf, rules } = rule;
	const own = [test, include, resource, exclude && { not: exclude }].filter(Boolean);
	const isNarrow = own.length === 0 && (issuer || rule.mimetype || rule.scheme || rule.dependency);
	if (enforce || resourceQuery || isNarrow) return undefined;
	const nested = [oneOf, rules].flatMap(itemsOf).flatMap((one) => claimOf(fieldsOf(one)) ?? []);
	if (rule.use || rule.loader || rule.type) return { and: [/./, ...own] } as RuleSetCondition;
	return nested.length > 0 ? ({ and: [{ or: nested }, ...own] } as RuleSetCondition) : undefined;
}

function toRspackRule(
	{ loader, options, use: given, ...rest }: Fields,
	tools: LoaderTools,
): RuleSetRule {
	const nested = (rules: unknown) =>
		itemsOf(rules).map((one) => toRspackRule(fieldsOf(one), tools));
	const rule = {
		...rest,
		oneOf: rest.oneOf && nested(rest.oneOf),
		rules: nested(rest.rules),
	} as RuleSetRule;
	if (isCallback(given)) return { ...rule, use: computedUse(given, tools) } as RuleSetRule;

	const loaders = namedLoaders(loader ? { loader, options } : given);
	const [first] = loaders;
	const asset = first && loaders.length === 1 ? assetRule(first, tools) : undefined;
	if (asset || !first) {
		const { type } = { ...rule, ...asset };
		const rules = [
			...(rule.rules ?? []),
			...(type === 'asset/resource' && !tools.compat ? [ENCODED_URL] : []),
		];
		return { ...rule, ...asset, rules } as RuleSetRule;
	}

	const { use, babel } = substituteLoaders(loaders, tools);
	const variants: RuleSetRule[] = babel?.isNeeded
		? [{ resource: babel.isNeeded, use }, { use: use.filter((one) => one !== babel.loader) }]
		: [{ use }];
	// `new URL()` asks for the file itself, and would get the script that these make of it.
	const makesScript = /^(?:mini-css-extract-plugin|@svgr\/webpack)$/.test(first.name);
	return {
		...(makesScript && { dependency: { not: 'url' } }),
		...(first.name === '@svgr/webpack' && { sideEffects: false }),
		...rule,
		rules: [
			{ oneOf: variants.map((one) => ({ ...one, enforce: rule.enforce })) },
			...(rule.rules ?? []),
		],
	} as RuleSetRule;
}

/** Rspack tells the loaders of a `use` function apart only by their `ident`. */
function computedUse(given: (info: unknown) => unknown, tools: LoaderTools) {
	const chains = new Map<string, Chain>();
	return (info: { realResource?: string }) => {
		const loaders = namedLoaders(given(info));
		const key = JSON.stringify(loaders);
		const { use, babel } = chains.get(key) ?? substituteLoaders(loaders, tools);
		chains.set(key, { use, babel });
		const id = Buffer.from(key).toString('base64url');
		return use
			.map((one, index) => ({ ...one, ident: `${id}-${index}` }))
			.filter(
				(_, index) => use[index] !== babel?.loader || babel?.isNeeded?.(info.realResource ?? ''),
			);
	};
}

/** The loaders that Rspack has as options of a rule. Those for files run for real where they are installed. */
function assetRule({ name, options }: Named, { modules }: LoaderTools): RuleSetRule | undefined {
	if (name === 'source-map-loader')
		return unknownKey(options, []) ? undefined : { extractSourceMap: true };
	if (!/^(?:raw|file|url)-loader$/.test(name) || modules.findInstalled(name)) return undefined;
	const isText = Object.values(options).every((value) => !isCallback(value));
	if (!isText || unknownKey(options, ['name', 'outputPath', 'limit', 'esModule'])) return undefined;
	if (name === 'raw-loader') return { type: 'asset/source' };

	const { limit = name === 'url-loader', outputPath } = options;
	const file = (textOf(options.name) ?? '[contenthash].[ext]').replace('.[ext]', '[ext]');
	const filename = outputPath ? `${textOf(outputPath)?.replace(/\/$/, '')}/${file}` : file;
	if (typeof limit === 'boolean')
		return limit ? { type: 'asset/inline' } : { type: 'asset/resource', generator: { filename } };
	return {
		type: 'asset',
		generator: { filename },
		parser: { dataUrlCondition: { maxSize: Number(limit) } },
	};
}
