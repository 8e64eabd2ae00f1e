import type { Finding } from '../../base/finding';
import type { PackageJson } from '../../base/host';
import { camelCaseDash, isResourceFile, memberName, packageNameOf } from '../../base/request';
import { isRecord } from '../../base/shapes';
import type { Settings } from '../../config/settings';
import type { ProvidedAs, Script } from '../../model/resolution';
import {
	BUNDLED_PACKAGES,
	defaultScript,
	isModuleOnly,
	SCRIPT_MODULES,
	SCRIPT_PACKAGES,
	vendorScript,
	WORDPRESS_SCOPE,
} from '../../releases/packages';
import { askFeatures, type Context } from '../context';
import { explainUnprovided, presetProvidedAs } from './woocommerce';

const NOTHING: ProvidedAs = { as: 'nothing' };

/** Applies the standing rules: `externalModules`, the features', presets, namespaces, then WordPress's own. */
export function findProvidedAs(
	request: string,
	importer: string | undefined,
	context: Context,
): ProvidedAs {
	const { settings, host } = context;
	if (settings.externalModules?.includes(request)) {
		return { as: 'module', id: request, script: { global: [request], handle: request } };
	}
	if (isResourceFile(request)) return NOTHING;

	const own = askFeatures(context, (feature) => feature.resolve?.(request));
	if (own) return own;

	const name = packageNameOf(request);
	const installed = () =>
		askFeatures(context, (feature) => feature.findPackage?.(name)) ??
		host.findPackage(name, importer);
	const hasPreset = settings.presets.includes('woocommerce');
	const preset = hasPreset && presetProvidedAs(request, () => installed() !== undefined);
	if (preset) return preset;

	const namespaced = namespaceScript(request, settings);
	if (namespaced) return packageProvidedAs(request, namespaced, installed());

	const ifMissing = explainUnprovided(request, hasPreset);
	if (ifMissing) return { as: 'nothing', ifMissing };

	if (!settings.useDefaults) return NOTHING;
	const script = defaultScript(request);
	if (!script) return NOTHING;
	if (vendorScript(request)) return { as: 'script', script };
	if (SCRIPT_MODULES.has(request)) return { as: isModuleOnly(request) ? 'module' : 'both', script };
	if (BUNDLED_PACKAGES.has(name)) {
		return installed() ? NOTHING : { as: 'nothing', ifMissing: notInstalled(name) };
	}
	if (request === name && SCRIPT_PACKAGES.has(name)) return { as: 'script', script };

	// No release has it, so the package's own word decides. DEWP would leave it out whatever it
	// says, and the drop-in differs from that only where the package is explicit.
	const manifest = installed();
	const isMarked =
		manifest?.wpScript !== undefined || manifest?.wpScriptModuleExports !== undefined;
	const isShipped = SCRIPT_PACKAGES.has(name) || SCRIPT_MODULES.has(name);
	const isTrusted = isMarked || !(settings.dewpCompat || isShipped);
	return packageProvidedAs(request, script, isTrusted ? manifest : undefined);
}

export function namespaceScript(request: string, settings: Settings): Script | undefined {
	const [, scope = '', name = ''] = /^@([^/]+)\/(.+)$/.exec(request) ?? [];
	const namespace =
		Object.hasOwn(settings.externalNamespaces, scope) && settings.externalNamespaces[scope];
	if (!namespace) return undefined;
	return {
		global: [...namespace.global.split('.'), memberName(name)],
		handle: `${namespace.handlePrefix ?? scope}-${name}`,
	};
}

/** A package that is not installed is taken for a script. */
function packageProvidedAs(request: string, script: Script, manifest?: PackageJson): ProvidedAs {
	const subpath = `.${request.slice(packageNameOf(request).length)}`;
	const modules = manifest?.wpScriptModuleExports;
	const isModule = Boolean(isRecord(modules) ? modules[subpath] : subpath === '.' && modules);
	const isScript = !manifest || Boolean(manifest.wpScript);

	if (isModule) return { as: isScript && subpath === '.' ? 'both' : 'module', script };
	if (!isScript) return NOTHING;
	return { as: subpath === '.' ? 'script' : 'subpath', script };
}

function notInstalled(name: string): Finding {
	const short = name.slice(WORDPRESS_SCOPE.length);
	return {
		code: 'not-installed',
		severity: 'error',
		message: `WordPress does not ship ${name} for plugins to use (there is no wp.${camelCaseDash(short)}), so it must be bundled, but it is not installed.`,
		remedies: [`Install it: npm install ${name}`],
	};
}
