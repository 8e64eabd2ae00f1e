import type { Sources } from '../../analysis/sources';
import { fail, type Finding, show } from '../../base/finding';
import { isInstalled } from '../../base/installed';
import { memoize } from '../../base/memoize';
import { dirname, withoutQuery } from '../../base/paths';
import { isSubpathOf, packageNameOf } from '../../base/request';
import { either, fields, isText, listOf, oneOf } from '../../base/shapes';
import { callUserCode } from '../../base/user-code';
import type { GlobalResolution, RequestContext, Resolution } from '../../model/resolution';
import type { Context } from '../context';
import { askForGlobal, askForModule, handleOf } from './callbacks';
import { inlineJsxScript } from './inline-jsx';
import { findProvidedAs } from './provided-as';

const BUNDLE: Resolution = { type: 'bundle' };

const isResolution = either(
	fields({ type: oneOf('bundle') }, ['type']),
	fields({ type: oneOf('module'), id: isText }, ['type', 'id']),
	fields({ type: oneOf('global'), global: listOf(isText), handle: isText }, [
		'type',
		'global',
		'handle',
	]),
);

/** The first to answer decides: the hook, `bundledPackages`, the callbacks, the standing rules. */
export function createResolver(context: Context) {
	const { hooks, settings } = context;
	// Thousands of files repeat a few requests, and the rules answer alike for a whole folder.
	const knownIn = memoize(() => new Map<string, Resolution>());
	const knownTo = memoize((importer) => knownIn(importer && dirname(importer)));
	const byRules = (request: string, use: RequestContext) => {
		const { kind, lazy, importer = '' } = use;
		const known = knownTo(importer);
		const key = `${kind} ${lazy} ${request}`;
		let resolution = known.get(key);
		if (!resolution) {
			resolution = applyRules(request, use, context);
			// Whether a module's import is lazy may have been read from this one file.
			const isModule =
				resolution.type === 'module' || (resolution.type === 'global' && resolution.flaw);
			if (lazy !== undefined || !isModule) known.set(key, resolution);
		}
		return resolution;
	};

	return (request: string, use: RequestContext): Resolution => {
		const hooked = hooks?.resolve.isUsed() && askHook(request, use, context);
		if (hooked) return hooked;
		if (settings.bundledPackages.some((name) => isSubpathOf(request, name))) return BUNDLE;
		return askCallbacks(request, use, context) ?? byRules(request, use);
	};
}

function askHook(request: string, use: RequestContext, { hooks }: Context): Resolution | undefined {
	const answer = callUserCode('The resolve hook', request, () => hooks?.resolve.call(request, use));
	if (answer === undefined || isResolution(answer)) return answer;
	return fail({
		code: 'callback-failed',
		message: `The resolve hook returned ${show(answer)} for "${request}".`,
		remedies: [
			'Return { type: "global", global, handle }, { type: "module", id }, { type: "bundle" } or undefined.',
		],
	});
}

function askCallbacks(request: string, use: RequestContext, context: Context) {
	const { settings } = context;
	if (use.kind === 'script') return askForGlobal(request, context);
	if (use.kind === 'library') {
		return askForGlobal(request, context) ?? askForModule(request, settings);
	}
	return (
		askForModule(request, settings) ??
		(settings.scriptsInModules ? askForGlobal(request, context) : undefined)
	);
}

function applyRules(request: string, use: RequestContext, context: Context): Resolution {
	const { settings } = context;
	const provided = findProvidedAs(request, use.importer, context);
	if (provided.as === 'nothing') {
		return provided.ifMissing ? { type: 'bundle', ifMissing: provided.ifMissing } : BUNDLE;
	}
	// A package's modules are files of their own, which may well import each other.
	if (provided.id === undefined && isOwnName(request, use, context)) return BUNDLE;

	const module: Resolution = { type: 'module', id: provided.id ?? request };
	// A library keeps the import, and leaves the choice to its user's build.
	const inline = use.kind === 'library' ? undefined : inlineJsxScript(request, settings);
	const global = (flaw?: GlobalResolution['flaw']): Resolution => ({
		type: 'global',
		global: (inline ?? provided.script).global,
		handle: inline?.handle ?? handleOf(request, context),
		...(flaw && { flaw }),
	});

	if (provided.as === 'module') {
		return use.kind !== 'script' || isLazy(request, use, context) ? module : global('module-only');
	}
	if (use.kind === 'module') {
		if (provided.as === 'both') return module;
		if (!settings.scriptsInModules) return global('script-in-module');
	}
	return global(provided.as === 'subpath' ? 'subpath' : undefined);
}

/** A package that is being built cannot read itself from the global that it is about to set. */
function isOwnName(request: string, { importer }: RequestContext, { settings, host }: Context) {
	const name = packageNameOf(request);
	if (name === settings.packageName) return true;
	// An installed file, such as `react-dom/server`, must share its package with the page.
	if (!importer || isInstalled(importer)) return false;
	return name === host.packageOf(importer)?.name;
}

function isLazy(
	request: string,
	{ lazy, importer }: RequestContext,
	{ sources }: Context,
): boolean {
	if (lazy !== undefined || !importer) return lazy ?? false;
	const sites = sources.imports(importer)?.sites.filter((site) => site.request === request) ?? [];
	return sites.length > 0 && sites.every((site) => site.lazy);
}

/** A resolution's `ifMissing`, at the import that asked for it. */
export function explainMissing(
	resolution: Resolution,
	request: string,
	{ importer }: RequestContext,
	sources: Sources,
): Finding | undefined {
	const finding = resolution.type === 'bundle' ? resolution.ifMissing : undefined;
	const imports = finding && importer !== undefined && sources.imports(importer);
	if (!imports) return finding;
	const { line, column } = imports.sites.find((site) => site.request === request) ?? {};
	return { ...finding, file: sources.display(withoutQuery(importer)), line, column };
}
