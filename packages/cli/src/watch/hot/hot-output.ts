import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { isScriptPath } from '@wp-assets/core/adapter';
import { type BuildRecord, isInside } from '@wp-assets/core/internal';
import { HotFolder, type Patch, type Update } from '@wp-assets/core/internal/hot';
import type { BuildOptions } from 'esbuild';
import { display } from '../../paths';
import { HotJob } from './hot-job';
import { ModuleGraph } from './patches';
import { reloadsFor } from './reloads';

/** One output folder under --hot. It compares each build with the last, and tells the pages. */
export class HotOutput {
	readonly #outputDir: string;
	readonly #folder: HotFolder;
	#jobs: HotJob[] = [];
	/** Of the last build that was written. */
	#last:
		| { versions: Map<string, string>; records: BuildRecord[]; metadata: Map<string, string> }
		| undefined;

	constructor(outputDir: string) {
		this.#outputDir = outputDir;
		this.#folder = new HotFolder(outputDir);
	}

	addJob(config: BuildOptions, hasAdapter: boolean): HotJob {
		const job = new HotJob(this.#folder, this.#outputDir, config, hasAdapter);
		this.#jobs.push(job);
		return job;
	}

	/** For a build that has written nothing. */
	fail(findings: Finding[]): void {
		if (existsSync(this.#outputDir)) this.#folder.publish(findings);
	}

	/** The paths are absolute, and may be those of other folders. */
	async update(
		findings: Finding[],
		paths: { written: string[]; removed: string[] },
	): Promise<void> {
		this.#jobs = this.#jobs.filter(({ isOpen }) => isOpen);
		const [written = [], removed = []] = [paths.written, paths.removed].map((list) =>
			list
				.filter((path) => isInside(this.#outputDir, path))
				.map((path) => display(this.#outputDir, path)),
		);
		const graphs = this.#jobs.map((job) => {
			const graph = job.isClassic ? new ModuleGraph(job) : undefined;
			return { job, graph, versions: graph?.versions() ?? [] };
		});
		const last = this.#last;
		const records = this.#jobs.flatMap(({ record }) => record ?? []);
		const versions = new Map(
			graphs.flatMap((one) => one.versions.map(([id, version]) => [id, version])),
		);
		const metadata = new Map(this.#jobs.flatMap((job) => [...job.metadata]));
		this.#last = { versions, records, metadata };

		const read = (file: string) => [file, readFileSync(join(this.#outputDir, file))];
		const update: Update = {
			// A browser may have cached the stylesheets of an earlier build under the same address.
			styles: Object.fromEntries(written.filter((file) => file.endsWith('.css')).map(read)),
			php: written.filter((file) => file.endsWith('.php')),
		};
		// A page that is open by now has shown the errors of a first build, over older files.
		if (!last)
			return this.#folder.publish(findings, {
				...update,
				reloads: [{ reason: 'The build works now.' }],
			});

		const modules = { changed: [] as string[], patches: {} as Record<string, Patch> };
		const unexplained: string[] = [];
		for (const { job, graph, versions: inputs } of graphs) {
			const differing = inputs.filter(([id, version]) => last.versions.get(id) !== version);
			const where = (isKnown: boolean) =>
				differing.flatMap(([id, , input]) => (last.versions.has(id) === isKnown ? input : []));
			const found = await graph?.patches(where(true), where(false), randomUUID());
			modules.changed.push(...(found?.changed ?? []));
			for (const [id, patch] of found?.patches ?? []) {
				const importers = [...patch.importers, ...(modules.patches[id]?.importers ?? [])];
				modules.patches[id] = { ...patch, importers };
			}
			unexplained.push(...this.#scriptsWithout(found?.inputs ?? [], job, written));
		}
		const reloads = reloadsFor({
			written: written.filter(
				(file) => !metadata.has(file) || metadata.get(file) !== last.metadata.get(file),
			),
			removed,
			before: last.records,
			after: records,
			unexplained,
		});
		return this.#folder.publish(findings, { ...update, reloads, modules });
	}

	close(): void {
		this.#folder.close();
	}

	/** The job's scripts that were written, although they hold none of these modules. */
	#scriptsWithout(
		changed: string[],
		{ metafile, root, project }: HotJob,
		written: string[],
	): string[] {
		// A linked script also changes with the chunks that it names.
		if (changed.length > 0 && project?.()?.settings.sharedChunks) return [];
		return Object.entries(metafile?.outputs ?? {}).flatMap(([output, { inputs }]) => {
			const file = display(this.#outputDir, resolve(root, output));
			const isExplained = changed.some((input) => Object.hasOwn(inputs, input));
			return isScriptPath(file) && !isExplained && written.includes(file) ? file : [];
		});
	}
}
