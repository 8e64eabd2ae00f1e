// The parts of webpack's resolver that esbuild has no option for.
import { readFileSync } from 'node:fs';
import { isAbsolute, join, parse, resolve } from 'node:path';
import { escapeRegExp } from '@wp-assets/core/adapter';
import type { Message, OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { type Alias, applyAlias } from '../../config/settings';
import { isUtf16 } from '../encoding';
import { applyBrowserMaps } from './browser-maps';
import type { Needs } from './needs';
import { EMPTY_MODULE, resolveAs, takeOver } from './resolve-again';
import type { Reading } from './script';

/** wp-scripts' own alias. As a fallback it changes nothing for a project that has both packages. */
const LODASH: Alias = { name: 'lodash-es', exact: false, targets: ['lodash'] };

/** The aliases that esbuild can apply itself, which spares a call to a plugin for each import. */
export function plainAliases(aliases: Alias[]): Record<string, string> {
	const plain = aliases.filter((alias) => isPlain(alias, aliases));
	return Object.fromEntries(plain.map(({ name, targets }) => [name, (targets || [])[0] ?? '']));
}

function isPlain(alias: Alias, all: Alias[]): boolean {
	const { name, exact, targets } = alias;
	const [target, second] = targets || [];
	if (exact || !target || second || isAbsolute(name) || /^\.|\/$|\\|\/[./]/.test(name))
		return false;
	const isWithin = (path: string, start: string) => `${path}/`.startsWith(`${start}/`);
	// esbuild takes the longest name rather than the first, and applies only one.
	const isShadowed = all.slice(0, all.indexOf(alias)).some((one) => isWithin(name, one.name));
	return !isShadowed && !all.some((one) => isWithin(target, one.name));
}

export function resolvingPlugin(needs: Needs, { root, settings }: Reading): Plugin {
	return {
		name: 'wp-assets:resolving',
		setup(build) {
			const { alias, compat } = settings;
			const fallback = [...settings.fallback, ...(compat ? [LODASH] : [])];
			build.onLoad({ filter: /^/, namespace: EMPTY_MODULE.namespace }, () => ({
				contents: 'module.exports = {};',
			}));

			const others = alias.filter((one) => !isPlain(one, alias));
			if (others.length > 0) {
				takeOver(build, filterFor(others), (args, found) => {
					// As in webpack, what WordPress provides is left out whatever its alias.
					const isLeftOut = found.errors.length === 0 && found.namespace !== 'file';
					if (isLeftOut) return undefined;
					const path = resolve(args.resolveDir, args.path);
					const names = [args.path, ...(args.path.startsWith('.') ? [path] : []), found.path];
					const targets = names.map((name) => applyAlias(alias, name));
					return firstOf(
						build,
						targets.find((one) => one !== undefined),
						args,
						alias,
					);
				});
			}
			if (fallback.length > 0) {
				takeOver(build, filterFor(fallback), (args, { errors }) =>
					errors.length > 0 ? firstOf(build, applyAlias(fallback, args.path), args) : undefined,
				);
			}
			if (needs.rootRequests) {
				takeOver(build, /^\//, (args, { errors }) =>
					errors.length > 0 ? firstOf(build, [join(root, args.path)], args) : undefined,
				);
			}
			applyBrowserMaps(build, needs.browserMaps);
			// What a plugin answers, esbuild does not resolve itself, and so does not fail on.
			if (needs.utf16Manifest) takeOver(build, /^/, (_, found) => (found.path ? found : undefined));
		},
	};
}

function filterFor(aliases: Alias[]): RegExp {
	const patterns = aliases.map(({ name, exact }) =>
		// Many requests lead to one path, but nearly all have its last name in them.
		isAbsolute(name)
			? escapeRegExp(parse(name).name)
			: `^${escapeRegExp(name)}${exact ? '$' : '(?:/|$)'}`,
	);
	return new RegExp(patterns.join('|'));
}

async function firstOf(
	build: PluginBuild,
	targets: string[] | false | undefined,
	args: OnResolveArgs,
	aliases: Alias[] = [],
): Promise<OnResolveResult | undefined> {
	if (!targets) return targets === false ? EMPTY_MODULE : undefined;
	for (const target of targets) {
		const rest = aliases.filter((alias) => applyAlias([alias], args.path) === undefined);
		const next = { ...args, path: target };
		const found =
			(await firstOf(build, applyAlias(rest, target), next, rest)) ??
			(await resolveAs(build, target, args));
		if (!found.errors?.length) return found;
	}
	return { errors: [{ text: `Could not resolve "${args.path}"` }] };
}

/** `build.resolve` without its complaints about a package.json in UTF-16, which do not stop it. */
export function pastUtf16(build: PluginBuild, root: string): PluginBuild['resolve'] {
	const isAboutUtf16 = ({ location }: Message) =>
		location?.file.endsWith('package.json') && isUtf16(readFileSync(resolve(root, location.file)));
	return async (path, options) => {
		const found = await build.resolve(path, options);
		return { ...found, errors: found.errors.filter((error) => !isAboutUtf16(error)) };
	};
}
