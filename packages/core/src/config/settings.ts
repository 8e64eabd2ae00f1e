import { type Finding, hasErrors, show, WpAssetsError } from '../base/finding';
import type { Host, PackageJson } from '../base/host';
import { parseJsonObject } from '../base/json';
import { basename, toPosix } from '../base/paths';
import { isRecord, isText } from '../base/shapes';
import type { Namespace, Options } from '../model/options';
import { validateOptions } from './validate';
import { namesWpScripts, wpScriptsVersion } from './wp-scripts';

const DEFAULTS = {
	injectPolyfill: false,
	useDefaults: true,
	outputFormat: 'php',
	combineAssets: false,
	externalizedReport: false,
	bundledPackages: [],
	externalNamespaces: {},
	presets: [],
	extraDependencies: [],
	assumeProvided: [],
	forbiddenHandles: [],
	scriptsInModules: false,
	entryManifest: false,
	register: false,
	fallbackPackages: [],
} satisfies Options;

/** The options from code and from package.json: validated, merged, and with their defaults. */
export interface Settings
	extends Omit<Options, keyof typeof DEFAULTS>, Required<Pick<Options, keyof typeof DEFAULTS>> {
	handlePrefix: string;
	/** The name in the project's package.json. */
	packageName?: string;
	/** The major version of wp-scripts, if the project uses that. */
	wpScripts?: number;
	/** Give DEWP's bytes also where another result would be better. */
	dewpCompat: boolean;
}

const NEEDS_REGISTER: Finding = {
	code: 'shared-chunks-need-register',
	severity: 'warning',
	message:
		'sharedChunks has no effect without register: WordPress drops a script whose shared chunk nothing registers.',
	remedies: ['Set register, and require build.php from your PHP.', 'Or leave sharedChunks out.'],
};

/** Throws with every error together, and returns the warnings. */
export function readSettings(
	host: Host,
	input: unknown,
	dewpCompat = false,
): { settings: Settings; warnings: Finding[] } {
	const file = 'package.json';
	const text = host.readText(file);
	const manifest: PackageJson = text === undefined ? {} : parseJsonObject(text, file);

	const sources = [
		readWpPlugin(manifest.wpPlugin),
		validateOptions(manifest.wpAssets, { prefix: 'wpAssets.', file }),
		validateOptions(input, { allowUnknown: dewpCompat }),
	];
	const findings = sources.flatMap((source) => source.findings);
	if (hasErrors(findings)) throw new WpAssetsError(findings);

	const packageName = isText(manifest.name) ? manifest.name : undefined;
	const handlePrefix = (packageName ?? basename(toPosix(host.root)))
		.replace(/^@/, '')
		.replaceAll('/', '-');
	let settings: Settings = {
		...DEFAULTS,
		handlePrefix,
		packageName,
		dewpCompat,
		compat: namesWpScripts(manifest) && 'wp-scripts',
		wpScripts: wpScriptsVersion(manifest, host),
	};
	for (const { options } of sources) {
		const externalNamespaces = { ...settings.externalNamespaces, ...options.externalNamespaces };
		// `true` only turns it on, as the command's flag does, and keeps the settings from package.json.
		const register =
			(options.register === true && settings.register) || (options.register ?? settings.register);
		settings = { ...settings, ...options, externalNamespaces, register };
	}
	if (!settings.sharedChunks || settings.register) return { settings, warnings: findings };
	return {
		settings: { ...settings, sharedChunks: false },
		warnings: [...findings, NEEDS_REGISTER],
	};
}

/** The options that `wpPlugin` implies, as `@wordpress/build` reads it. */
function readWpPlugin(wpPlugin: unknown): { options: Options; findings: Finding[] } {
	const source = { prefix: 'wpPlugin.', file: 'package.json' };
	if (!isRecord(wpPlugin)) return validateOptions(wpPlugin, source);

	const { packageNamespace, scriptGlobal, handlePrefix, externalNamespaces } = wpPlugin;
	const { options, findings } = validateOptions(
		{ handlePrefix: handlePrefix || undefined, externalNamespaces },
		source,
	);
	for (const [key, value] of Object.entries({ packageNamespace, scriptGlobal })) {
		if (value === undefined || isText(value) || (key === 'scriptGlobal' && value === false))
			continue;
		findings.push({
			code: 'invalid-option',
			severity: 'error',
			message: `The option wpPlugin.${key} cannot be ${show(value)}.`,
			remedies: [
				`Set it to a name, such as "${key === 'scriptGlobal' ? 'myPlugin' : 'my-plugin'}".`,
			],
			file: source.file,
		});
	}

	if (isText(packageNamespace)) {
		options.handlePrefix ??= packageNamespace;
		if (isText(scriptGlobal) && packageNamespace !== 'wordpress') {
			const own: Namespace = { global: scriptGlobal, handlePrefix: options.handlePrefix };
			options.externalNamespaces = { [packageNamespace]: own, ...options.externalNamespaces };
		}
	}
	return { options, findings };
}
