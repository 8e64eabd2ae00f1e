// SWC does the work of Babel, TypeScript and esbuild.
import type { SwcLoaderOptions } from '@rspack/core';
import { compareReleases } from '@wp-assets/core/internal';
import type { CompilerOptions } from '../config/tsconfig';
import { textOf } from '../config/values';
import type { Jsx, SwcTransform, Tools, Use } from './loader';

/** The factories that give React's elements, for which WordPress's JSX runtime does as well. */
const REACT = /^(?:(?:React|wp\.element)\.)?createElement$|^el$|^react$|^@wordpress\/element$/;

/** SWC's names for browserslist's browsers. The others follow one of these. */
const BROWSERS = new Map([
	...['chrome', 'edge', 'firefox', 'ie', 'opera', 'safari', 'samsung'].map(
		(name) => [name, name] as const,
	),
	['ios_saf', 'ios'],
	['and_chr', 'chrome'],
	['and_ff', 'firefox'],
	['op_mob', 'opera_mobile'],
]);

export function swcLoader({ browsers, jsx }: Tools, transform: SwcTransform = {}): Use {
	const options: SwcLoaderOptions = {
		detectSyntax: 'auto',
		isModule: 'unknown',
		// `typeReexportsPresence` needs this.
		collectTypeScriptInfo: { typeExports: true },
		...(browsers && { env: { targets: oldestOf(browsers), bugfixes: true } }),
		jsc: {
			...(!browsers && { target: 'es2022' }),
			externalHelpers: true,
			parser: { decorators: true } as never,
			experimental: { keepImportAttributes: true },
			transform: {
				useDefineForClassFields: true,
				...(!transform.legacyDecorator && { decoratorVersion: '2023-11' }),
				...transform,
				react: {
					runtime: 'automatic',
					// WordPress has no jsx-dev-runtime, and that would tell the paths of the sources.
					development: false,
					throwIfNamespace: false,
					...(!transform.react?.importSource && jsx),
					...transform.react,
				},
			},
		},
	};
	return { loader: 'builtin:swc-loader', options };
}

/** JSX by a factory's name, or by the package that has the runtime. */
export function jsxOf(factory: unknown, fragment: unknown, importSource: unknown): Jsx {
	const isForeign = (name: unknown): name is string =>
		typeof name === 'string' && !REACT.test(name);
	if (isForeign(importSource)) return { importSource };
	if (!isForeign(factory)) return {};
	return { runtime: 'classic', pragma: factory, pragmaFrag: textOf(fragment) ?? 'React.Fragment' };
}

/** What a tsconfig.json says about the code that is made. */
export function fromTsconfig(options: CompilerOptions): SwcTransform {
	const { jsxFactory, jsxFragmentFactory, jsxImportSource, target = 'esnext' } = options;
	return {
		react: jsxOf(options.jsx === 'react' && jsxFactory, jsxFragmentFactory, jsxImportSource),
		legacyDecorator: options.experimentalDecorators,
		decoratorMetadata: options.emitDecoratorMetadata,
		verbatimModuleSyntax: options.verbatimModuleSyntax,
		useDefineForClassFields:
			options.useDefineForClassFields ?? !/^es(?:\d|201\d|202[01])$/i.test(target),
	};
}

/** The oldest version of each browser. */
function oldestOf(browsers: string[]): Record<string, string> {
	const oldest: Record<string, string> = {};
	for (const browser of browsers) {
		const [, given = '', version] = /^(\S+) (\d+(?:\.\d+)?)/.exec(browser) ?? [];
		const name = BROWSERS.get(given);
		if (name && version && compareReleases(version, oldest[name] ?? version) <= 0)
			oldest[name] = version;
	}
	return oldest;
}
