// Which of a job's modules have changed, and the code with which a page can replace them.
import { resolve } from 'node:path';
import { glueFor } from '@wp-assets/core';
import { reach, withoutQuery } from '@wp-assets/core/adapter';
import { isInstalled } from '@wp-assets/core/internal';
import type { Link, Patch } from '@wp-assets/core/internal/hot';
import { changedAt } from '../../disk';
import { CSS_MODULE, STYLE_FILE } from '../../plugins/styles/sheet';
import type { HotJob } from './hot-job';
import { type HotModule, lazyImportOf, requireOf } from './instrument';

const REQUIRE = /\brequire\("([^"]+)"\)/g;
const REACT = /^(?:react(?:\/jsx-(?:dev-)?runtime)?|@wordpress\/(?:element|compose|data))$/;

/** A job's modules after a run. Inputs are named as in esbuild's metafile. */
export class ModuleGraph {
	readonly #job: HotJob;
	readonly #importers = new Map<string, Set<string>>();

	constructor(job: HotJob) {
		this.#job = job;
		for (const [input, { imports }] of Object.entries(this.#inputs)) {
			for (const { path } of imports) {
				if (path !== input)
					this.#importers.set(path, (this.#importers.get(path) ?? new Set()).add(input));
			}
		}
	}

	get #inputs() {
		return this.#job.metafile?.inputs ?? {};
	}

	/** For each input, by id, a text that changes when the input does. */
	versions(): [id: string, version: string, input: string][] {
		return Object.keys(this.#inputs).map((input) => {
			const path = this.#pathOf(input);
			const version =
				this.#moduleOf(input)?.hash ??
				this.#job.loaded.get(path) ??
				String(isInstalled(path) ? this.#inputs[input]?.bytes : changedAt(withoutQuery(path)));
			return [this.#idOf(input), version, input];
		});
	}

	/** `edited` were there before and differ now. `added` are new, and come with the modules that import them. */
	async patches(edited: string[], added: string[], stamp: string) {
		const isOwn = (input: string) => Boolean(this.#moduleOf(input));
		const importersOf = (input: string) => [...(this.#importers.get(input) ?? [])];
		// An image, JSON or a package reaches the page only through the bundler.
		const bundled = reach(
			edited.filter((input) => !isOwn(input)),
			(input) => (isOwn(input) ? [] : importersOf(input)),
		);
		const changed = [...new Set([...edited, ...bundled])].filter(isOwn);
		const all = [...reach([...changed, ...added.filter(isOwn)], importersOf)];

		const patches = await Promise.all(
			all.map(async (input): Promise<[string, Patch][]> => {
				const module = this.#moduleOf(input);
				if (!module) return [];
				const importers = importersOf(input)
					.filter(isOwn)
					.map((one) => this.#idOf(one));
				const patch = { ...(await this.#patchOf(input, module)), importers };
				const whole = bundled.has(input) && { hash: `${module.hash} ${stamp}`, code: undefined };
				return [[this.#idOf(input), { ...patch, ...whole }]];
			}),
		);
		return {
			inputs: changed,
			changed: changed.map((input) => this.#idOf(input)),
			patches: patches.flat(),
		};
	}

	async #patchOf(input: string, module: HotModule): Promise<Omit<Patch, 'importers'>> {
		const { config, project } = this.#job;
		// Other scripts hold on to what such an entry has exported.
		const isLibrary = Boolean(config.globalName) && !this.#importers.has(input);
		const code = isLibrary ? undefined : await module.compile();
		const namesFrom = (request: string) =>
			module.reExported.includes(request)
				? undefined
				: [...(module.bindings.get(request)?.keys() ?? [])];
		const links = (this.#inputs[input]?.imports ?? []).flatMap(({ path, original = path }) => {
			const isLazy = !code?.includes(requireOf(original));
			if (isLazy && !code?.includes(lazyImportOf(original))) return [];
			return [
				[
					original,
					{
						...this.#linkTo(path, original, input),
						names: namesFrom(original),
						...(isLazy && { isLazy }),
					},
				] as const,
			];
		});
		// Compiled alone, it may ask for another JSX runtime than tsconfig.json gives the bundle.
		const isLinked = [...(code ?? '').matchAll(REQUIRE)].every(([, request]) =>
			links.some(([linked]) => linked === request),
		);
		return {
			hash: module.hash,
			code: isLinked ? code : undefined,
			links: Object.fromEntries(links),
			hasExports: module.hasExports || module.isCommonJs,
			usesReact:
				links.some(([request]) => REACT.test(request)) ||
				(links.every(([, { own }]) => own) && links.length > 0),
			isShared: isLibrary || Boolean(project?.()?.settings.sharedChunks),
		};
	}

	#linkTo(input: string, request: string, importer: string): Link {
		const module = this.#moduleOf(input);
		if (module) return module.isCommonJs ? {} : { own: this.#idOf(input) };
		const file = withoutQuery(input);
		if (!/^<data:|^wp-assets:/.test(input)) {
			return STYLE_FILE.test(file) && !CSS_MODULE.test(file) ? { isStyle: true } : {};
		}
		const use = { kind: 'script', importer: this.#pathOf(importer), lazy: false } as const;
		const resolution = this.#job.project?.()?.resolve(request, use);
		return resolution?.type === 'global' ? { global: glueFor(request, resolution).expression } : {};
	}

	#pathOf(input: string): string {
		return resolve(this.#job.root, input);
	}

	#idOf(input: string): string {
		return this.#job.idOf(this.#pathOf(input));
	}

	#moduleOf(input: string): HotModule | undefined {
		return this.#job.modules.get(this.#pathOf(input));
	}
}
