// Keeps the output folder in step with the sources for as long as the dev server runs.
import type { Server } from 'node:net';
import { join, relative } from 'node:path';
import { type Finding, formatFinding, type Options, type Project } from '@wp-assets/core';
import { toPosix } from '@wp-assets/core/adapter';
import { HotFolder } from '@wp-assets/core/hot';
import { openProject } from '@wp-assets/core/node';
import { crawl, toFindings } from './crawl';
import { DevOutput } from './dev-output';
import { type DevEntry, hasScript, listEntries } from './entries';
import { describe } from './graphs';
import { Modules } from './modules';
import { NeededFiles } from './needed-files';
import type { Need } from './protocol';
import { entryId, stubWriter } from './virtual';
import type { EnvironmentModuleNode, HotUpdateOptions, ViteDevServer } from 'vite' with {
	'resolution-mode': 'import',
};

export interface Setting {
	root: string;
	options: Options | undefined;
	outputDir: string;
	/** The config's own inputs. */
	own: DevEntry[];
	/** Whether to refuse the files that no entry needs. */
	guardsFiles: boolean;
}

export class Session {
	readonly modules: Modules;
	readonly key: string;
	entries: DevEntry[] = [];

	readonly #setting: Setting;
	readonly #folder: HotFolder;
	readonly #output: DevOutput;
	/** Set while the server listens. */
	#running: { server: ViteDevServer; needed: NeededFiles } | undefined;
	/** Gives whether the sources are sound. Refreshes take turns. */
	#turn = Promise.resolve(false);
	#next: Promise<boolean> | undefined;
	/** The modules that have changed while there was an error. */
	readonly #held = new Set<EnvironmentModuleNode>();
	#needs: Set<string> | undefined;
	#logged = new Set<string>();

	constructor(project: Project, setting: Setting) {
		this.#setting = setting;
		this.#folder = new HotFolder(setting.outputDir);
		this.#output = new DevOutput(this.#folder);
		this.modules = new Modules(project);
		this.key = this.#folder.key;
	}

	attach(server: ViteDevServer): void {
		const needed = new NeededFiles(
			server,
			this.#setting.own.flatMap(({ sources }) => sources),
		);
		server.httpServer?.once('listening', () => {
			// The page is on another origin, so the URLs of images and fonts need this one.
			server.config.server.origin ??= originOf(server);
			this.#running = { server, needed };
			process.on('exit', this.close).on('SIGINT', this.#onInterrupt);
			void this.#refresh();
		});
		if (!this.#setting.guardsFiles) return;
		server.middlewares.use(async ({ url = '/' }, response, next) => {
			if (!needed.has(url)) await this.#turn;
			if (needed.has(url)) return next();
			response.writeHead(404, { 'content-type': 'text/plain' });
			response.end('Only what the entries import is served. Set server.fs.allow to serve more.');
		});
	}

	/** Returns the modules for Vite to update. Pages get none until all of the sources are sound. */
	async update({ type, modules }: HotUpdateOptions): Promise<EnvironmentModuleNode[]> {
		for (const node of modules) this.#held.add(node);
		// Tailwind knows only of the files that it has read.
		if (type !== 'update') this.#invalidate((id) => this.modules.facts.get(id)?.css !== undefined);
		if (!(await this.#refresh())) return [];
		const due = [...this.#held];
		this.#held.clear();
		return due;
	}

	readonly close = (): void => {
		this.#running = undefined;
		process.off('exit', this.close).off('SIGINT', this.#onInterrupt);
		this.#folder.close();
	};

	/** A listener takes the place of Node's own ending. */
	readonly #onInterrupt = (): void => {
		this.close();
		if (process.listenerCount('SIGINT') === 0) process.kill(process.pid, 'SIGINT');
	};

	/** Changes that come during one refresh share the next. */
	#refresh(): Promise<boolean> {
		return (this.#next ??= this.#turn =
			this.#turn.then(async () => {
				this.#next = undefined;
				const findings = await this.#write().catch((error: unknown) =>
					this.#fail(toFindings(error, undefined, this.#setting.root)),
				);
				this.#log(findings);
				return !findings.some(({ severity }) => severity === 'error');
			}));
	}

	async #write(): Promise<Finding[]> {
		if (!this.#running) return [];
		const { server, needed } = this.#running;
		const { root, options, outputDir } = this.#setting;
		const { client } = server.environments;
		const project = openProject(root, options);
		const outside = project.blocks(outputDir)?.watchTrees.filter((path) => !path.startsWith(root));
		if (outside?.length) server.watcher.add(outside);
		this.#setEntries(listEntries(project, this.#setting));

		const crawled = await crawl(client, this.entries, this.modules);
		needed.add(crawled);
		if (crawled.errors.length > 0 || !this.#running) return this.#fail(crawled.errors);
		const described = describe(crawled, {
			root,
			project,
			modules: this.modules,
			stubOf: stubWriter(server.config.server.origin + server.config.base),
			markStylesheet: (css, file) => this.#output.markStylesheet(css, file),
		});
		const findings = this.#output.write(project, described);
		if (findings.some(({ severity }) => severity === 'error')) return findings;
		// Vite says that it is ready before all modules are read, and until then a page gets the last build.
		const buildPhp = toPosix(relative(root, join(outputDir, 'build.php')));
		if (!this.#needs)
			server.config.logger.info(`[wp-assets] ${buildPhp} now loads from this dev server.`);
		this.#announce(described.needs);
		return findings;
	}

	#fail(findings: Finding[]): Finding[] {
		if (!this.#running) return [];
		try {
			return this.#output.fail(findings);
		} catch (error) {
			// The output folder cannot be written to, and the terminal is all that is left.
			return [...findings, ...toFindings(error, undefined, this.#setting.root)];
		}
	}

	#setEntries(entries: DevEntry[]): void {
		const sourcesOf = (list: DevEntry[]) =>
			new Map(list.filter(hasScript).map((entry) => [entryId(entry), entry.sources.join()]));
		const [before, after] = [sourcesOf(this.entries), sourcesOf(entries)];
		this.entries = entries;
		this.#invalidate((id) => before.get(id) !== after.get(id));
	}

	#invalidate(isStale: (id: string) => boolean): void {
		const graph = this.#running?.server.environments.client.moduleGraph;
		for (const [id, node] of graph?.idToModuleMap ?? [])
			if (isStale(id)) graph?.invalidateModule(node);
	}

	/** Before the update that brings a new import, so that a page which lacks the package can refuse it. */
	#announce(needs: Need[]): void {
		const nameOf = ({ entry, request }: Need) => `${entry} ${request}`;
		const added = needs.filter((need) => this.#needs && !this.#needs.has(nameOf(need)));
		this.#needs = new Set(needs.map(nameOf));
		if (added.length > 0)
			this.#running?.server.environments.client.hot.send('wp-assets:imports', added);
	}

	#log(findings: Finding[]): void {
		const logger = this.#running?.server.config.logger;
		for (const finding of findings.filter((one) => !this.#logged.has(formatFinding(one))))
			logger?.[finding.severity === 'error' ? 'error' : 'warn'](formatFinding(finding));
		this.#logged = new Set(findings.map(formatFinding));
	}
}

function originOf({ httpServer, config: { server } }: ViteDevServer): string {
	const { address, port } = Object((httpServer as Server).address());
	const isNamed = typeof server.host === 'string' && !['0.0.0.0', '::'].includes(address);
	const host = isNamed ? String(server.host).replace(/^[^[]*:.*/, '[$&]') : 'localhost';
	return `${server.https ? 'https' : 'http'}://${host}:${port}`;
}
