import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding, OutputFile } from '@wp-assets/core';
import { isAssetFile } from '@wp-assets/core/adapter';
import { type BuildRecord, type Changes, isInside, type Output } from '@wp-assets/core/internal';
import { HotFolder, type Update, withHotLoader } from '@wp-assets/core/internal/hot';
import type { Job } from '../build/plan';
import type { Result } from '../build/result';
import { Adapter } from '../config/stand-ins/dewp';
import { display } from '../paths';
import { withHotRuntime } from './hot-plugin';
import { reloadsFor, replaceableScripts } from './reloads';

/** What --hot adds to one output folder. It compares each build with the last, and tells the pages. */
export class HotOutput {
	readonly #outputDir: string;
	readonly #folder: HotFolder;
	/** Of the last build that was written. */
	#records: BuildRecord[] | undefined;
	/** Each block.json as it was last written, but for the version, which follows its stylesheets. */
	readonly #metadata = new Map<string, string>();
	/** What the pages have not been told yet. */
	#update: Update | undefined;

	constructor(outputDir: string) {
		this.#outputDir = outputDir;
		this.#folder = new HotFolder(outputDir);
	}

	/** A page reloads for a script module. Those are built as always, and so is what WordPress does not register. */
	prepare(job: Job): Job {
		const { output, plugins = [] } = job.rspack;
		if (output?.module || !plugins.some((plugin) => plugin instanceof Adapter)) return job;
		return { ...job, rspack: withHotRuntime(job.rspack, this.#folder.key) };
	}

	/** The output with PHP that loads the client, and with stylesheets that it can find. */
	decorate(output: Output): Output {
		return {
			...output,
			files: output.files.map((file) => this.#marked(file)),
			builds: output.builds.map((build) => ({
				...build,
				render: (records) => build.render(records).map((file) => withLoader(file, build.record)),
			})),
		};
	}

	noteWritten(changes: Changes, { builds }: Output): void {
		const [written = [], removed = []] = [changes.written, changes.removed].map((paths) =>
			paths
				.filter((path) => isInside(this.#outputDir, path))
				.map((path) => display(this.#outputDir, path)),
		);
		const before = this.#records;
		const after = (this.#records = builds.map(({ record }) => record));
		// A first build may find its files in place.
		if (!before) for (const file of blockFilesOf(builds, after)) this.#isNews(file);
		const rebuild = { written: written.filter((file) => this.#isNews(file)), removed, after };
		const styles = written.filter((file) => file.endsWith('.css'));
		this.#update = {
			// A browser may have cached the stylesheets of an earlier build under the same address.
			styles: Object.fromEntries(styles.map((file) => [file, this.#read(file)])),
			php: written.filter((file) => file.endsWith('.php')),
			// A page that is open before the first build has shown its errors, over older files.
			reloads: before ? reloadsFor({ ...rebuild, before }) : [{ reason: 'The build works now.' }],
			scripts: before && replaceableScripts({ ...rebuild, before }),
		};
	}

	/** Of a build that works, pages show only the release check's findings. Sass's warnings would be in the way. */
	publish(findings: Finding[], { reports }: Result): void {
		const update = this.#update;
		this.#update = undefined;
		const codes = new Set(reports.flatMap((report) => report.findings.map(({ code }) => code)));
		const isShown = ({ code, severity }: Finding) =>
			!update || severity === 'error' || codes.has(code);
		if (existsSync(this.#outputDir)) this.#folder.publish(findings.filter(isShown), update);
	}

	close(): void {
		this.#folder.close();
	}

	#marked(file: OutputFile): OutputFile {
		const { path, content } = file;
		if (!path.endsWith('.css') || !isInside(this.#outputDir, path)) return file;
		const css = Buffer.from(content).toString();
		return { path, content: this.#folder.markStylesheet(css, display(this.#outputDir, path)) };
	}

	/** Whether a written file has changed by more than a block's version. */
	#isNews(file: string): boolean {
		if (!file.endsWith('block.json')) return true;
		const last = this.#metadata.get(file);
		this.#metadata.set(file, this.#read(file).replace(/"version":\s*"[^"]*"/, ''));
		return last !== this.#metadata.get(file);
	}

	#read(file: string): string {
		return readFileSync(join(this.#outputDir, file), 'utf8');
	}
}

function blockFilesOf(builds: Output['builds'], records: BuildRecord[]): string[] {
	const paths = builds.flatMap((build) => build.render(records).map(({ path }) => path));
	return paths.filter((path) => path.endsWith('block.json'));
}

/** Any plugin includes one of these files, so each of them loads the client. */
function withLoader(file: OutputFile, { projectFiles, assetPaths }: BuildRecord): OutputFile {
	const { path, content } = file;
	const lists = ['build.php', 'blocks-manifest.php', ...Object.values(projectFiles)];
	const isLoader =
		isAssetFile(path) || lists.includes(path) || Object.values(assetPaths).includes(path);
	return isLoader && typeof content === 'string' && !path.startsWith('../')
		? { ...file, content: withHotLoader(content, path) }
		: file;
}
