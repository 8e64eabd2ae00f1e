// The fast path. Each `onResolve` call is a round trip from Go to JavaScript, and thousands of
// them double a build's time. So the requests whose answer is known in advance become aliases.
import { resolve } from 'node:path';
import { type Finding, type GlobalResolution, glueFor, type Project } from '@wp-assets/core';
import { escapeRegExp } from '@wp-assets/core/adapter';
import type {
	BuildContext,
	BuildOptions,
	OnResolveArgs,
	OnResolveResult,
	PluginBuild,
} from 'esbuild';
import { listEntryPoints } from './entry-names';

export interface Aliases {
	externals: Map<string, { request: string; resolution: GlobalResolution; url: string }>;
	/** Matches the requests that are left to `onResolve`. */
	filter: RegExp;
	/** Resolves a subpath of an aliased package, which esbuild would look for under the alias. */
	bypass(args: OnResolveArgs): Promise<OnResolveResult> | undefined;
	/** Aliases and filters are fixed when a context is made, but package.json can change later. */
	verify(project: Project): Finding[];
}

export function useAliases(
	build: PluginBuild,
	isWanted: boolean,
	root: string,
	project: Project,
): Aliases {
	const config = build.initialOptions;
	const plain = { ...config };
	const find = (current: Project): Aliases['externals'] =>
		isWanted && allowsAliases(plain) ? findAliases(current, plain, root) : new Map();
	const signature = (current: Project, found = find(current)) =>
		JSON.stringify([current.candidates.source, [...found.values()].map(({ url }) => url)]);

	const externals = find(project);
	const first = signature(project, externals);
	const urls = Object.fromEntries([...externals].map(([request, { url }]) => [request, url]));
	config.alias = { ...config.alias, ...urls };

	const resolvePlainly = createPlainResolver(build, plain);
	const requests = [...externals.keys()];
	return {
		externals,
		filter: requests.length > 0 ? allBut(requests, project) : project.candidates,
		bypass: (args) =>
			requests.some((request) => `${args.path}/`.startsWith(`${request}/`))
				? resolvePlainly(args)
				: undefined,
		verify: (current) => (current === project || signature(current) === first ? [] : [RESTART]),
	};
}

const RESTART: Finding = {
	code: 'restart-needed',
	severity: 'error',
	message: 'The packages to leave out have changed, and esbuild cannot take that up while it runs.',
	remedies: ['Start the build again.'],
	file: 'package.json',
};

/** An alias yields to the plugins after ours, and esbuild may take its target for an external. */
function allowsAliases({ plugins = [], packages, external = [] }: BuildOptions): boolean {
	const isLast = plugins.at(-1)?.name === 'wp-assets';
	return (
		isLast &&
		packages !== 'external' &&
		!external.some((pattern) => /^(?:\*[^.]*|data.*)$/.test(pattern))
	);
}

function findAliases(project: Project, config: BuildOptions, root: string): Aliases['externals'] {
	// An entry is the importer that tells whether a package imports its own name.
	const importer = resolve(root, listEntryPoints(config)[0]?.in ?? 'stdin');
	const externals: Aliases['externals'] = new Map();
	for (const request of project.fixedRequests) {
		const resolution = project.resolve(request, { kind: 'script', importer, lazy: true });
		if (resolution.type !== 'global') continue;
		const { expression, isAdapted, defaultImport } = glueFor(request, resolution);
		if (defaultImport !== 'itself') continue;
		// The metafile has only the start of a long URL, and two adapted expressions may start alike.
		const start = isAdapted ? `/*${request}*/` : '';
		// The last comment gives the module a readable name in output that is not minified.
		const url = `data:text/javascript,${start}module.exports=${expression}//${request}`;
		externals.set(request, { request, resolution, url });
	}
	return externals;
}

/** The requests in the project's scopes and those that start like a fixed one, except `words`. Go has no lookahead. */
function allBut(words: string[], { scopes, fixedRequests }: Project): RegExp {
	const other = (rests: string[]): string => {
		const letters = [...new Set(rests.map((rest) => rest.charAt(0)))].filter(Boolean);
		const after = (letter: string) =>
			rests.flatMap((rest) => (rest.startsWith(letter) ? rest.slice(1) : []));
		return `(?:${[
			...(rests.includes('') ? [] : ['$']),
			letters.length > 0
				? `[^${letters.map((letter) => (letter === '-' ? '\\-' : letter)).join('')}]`
				: '.',
			...letters.map((letter) => escapeRegExp(letter) + other(after(letter))),
		].join('|')})`;
	};
	const starts = new Set([
		...scopes.map((scope) => `@${scope}/`),
		...fixedRequests.map((request) => /^@[^/]*\/|^\w*/.exec(request)?.[0] ?? ''),
	]);
	const patterns = [...starts].map(
		(start) =>
			escapeRegExp(start) +
			other(words.flatMap((word) => (word.startsWith(start) ? word.slice(start.length) : []))),
	);
	return new RegExp(`^(?:${patterns.join('|')})`);
}

/** Resolves as the user's build would without our aliases, in a context that never builds. */
function createPlainResolver(build: PluginBuild, config: BuildOptions) {
	let context: Promise<BuildContext> | undefined;
	let inner: PluginBuild | undefined;
	build.onDispose(() => void context?.then((opened) => opened.dispose()));

	return async ({ path, importer, resolveDir, kind }: OnResolveArgs): Promise<OnResolveResult> => {
		context ??= build.esbuild.context({
			...config,
			logLevel: 'silent',
			plugins: [{ name: 'resolver', setup: (opened) => void (inner = opened) }],
		});
		await context;
		return { ...(await inner?.resolve(path, { importer, resolveDir, kind })) };
	};
}
