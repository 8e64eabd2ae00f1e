// webpack writes each file in place, in any order, and over whatever is there. So the core's writer
// puts the whole build into the folder first, and webpack's own writing then finds nothing to do.
import { renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type OutputFile, WpAssetsError } from '@wp-assets/core';
import { withoutQuery } from '@wp-assets/core/adapter';
import type { Compilation, Compiler } from 'webpack';
import { report } from '../findings';
import { NAME, type Session } from '../session';
import { outputDirOf } from './files';

type FileSystem = NonNullable<Compiler['outputFileSystem']>;

export function writeThroughCore(compiler: Compiler, session: Session): void {
	let wrapped: FileSystem | undefined;
	/** The absolute paths that webpack is to leave alone. */
	let taken = new Set<string>();

	// Not before a run: dev servers and tests put in a file system of their own until then.
	for (const hook of [compiler.hooks.beforeRun, compiler.hooks.watchRun]) {
		hook.tap(NAME, () => {
			const given = compiler.outputFileSystem;
			if (!given || given === wrapped || !writesToDisk(compiler)) return;
			compiler.outputFileSystem = wrapped = skippingWrites(given, (path) => taken.has(path));
		});
	}
	// In development webpack writes in spite of errors, which would put new scripts beside old lists.
	compiler.hooks.shouldEmit.tap(NAME, () => {
		const isUnsound = session.outcome?.failed ?? (writesToDisk(compiler) && keepsRecords(session));
		return isUnsound && !session.emitsOnErrors ? false : undefined;
	});
	// After `output.clean`, and after the plugins that still change files in this hook.
	compiler.hooks.emit.tap({ name: NAME, stage: 1e6 }, (compilation) => {
		const { outcome } = session;
		if (!outcome || outcome.failed || !writesToDisk(compiler)) return;
		const files = assetsOf(compilation);
		taken = new Set(files.map(({ path }) => join(outputDirOf(compilation), withoutQuery(path))));
		try {
			report(compilation, outcome.write(files, { holdsFiles: true }));
		} catch (error) {
			if (!(error instanceof WpAssetsError)) throw error;
			report(compilation, error.findings);
		}
	});
	compiler.hooks.afterEmit.tapPromise({ name: NAME, stage: -1e6 }, async (compilation) => {
		const outdated = session.outcome?.written() ?? [];
		// On disk the core has replaced them already.
		taken = new Set(outdated.map(({ path }) => join(outputDirOf(compilation), withoutQuery(path))));
		await rewriteFiles(compilation, outdated);
		taken = new Set();
	});
}

/** Only as a plain stand-in for DEWP does the adapter let webpack write a build that has errors. */
function keepsRecords(session: Session): boolean {
	const project = session.tryProject();
	if (project instanceof WpAssetsError) return false;
	const { register, blocks, entryManifest, translations, copy, rtl } = project.settings;
	return [register, blocks, entryManifest, translations, copy, rtl].some(Boolean);
}

function writesToDisk({ outputFileSystem: fileSystem }: Compiler): boolean {
	return fileSystem !== null && 'renameSync' in fileSystem && fileSystem.renameSync === renameSync;
}

/** Hot updates are left to webpack, since open pages still need the earlier ones. */
function assetsOf(compilation: Compilation): OutputFile[] {
	return compilation
		.getAssets()
		.filter(({ info, source }) => !info.hotModuleReplacement && !isSizeOnly(source))
		.map(({ name, source }) => ({ path: name, content: source.buffer() }));
}

/** What webpack keeps of a file that it has written, and that a plugin may add again. */
function isSizeOnly(source: object): boolean {
	return source.constructor.name === 'SizeOnlySource';
}

/** webpack takes the skipped files for new, so it reports them as emitted and tells its plugins. */
function skippingWrites(disk: FileSystem, isTaken: (path: string) => boolean): FileSystem {
	const skipping =
		(original: (...args: never[]) => void, error: Error | null) =>
		(path: unknown, ...rest: unknown[]): void => {
			const done = rest.at(-1);
			if (typeof path === 'string' && isTaken(join(path)) && typeof done === 'function')
				process.nextTick(done, error);
			else Reflect.apply(original, disk, [path, ...rest]);
		};
	// A copy, since every compiler of the process has the same one.
	const copy: object = Object.defineProperties({}, Object.getOwnPropertyDescriptors(disk));
	return Object.assign(copy as FileSystem, {
		writeFile: skipping(disk.writeFile, null),
		stat: skipping(disk.stat, Object.assign(new Error('ENOENT'), { code: 'ENOENT' })),
	});
}

/** Replaces the files that another build into the same folder has outdated. */
async function rewriteFiles(compilation: Compilation, files: OutputFile[]): Promise<void> {
	const { compiler } = compilation;
	const fileSystem = compiler.outputFileSystem;
	if (!fileSystem) return;
	const outputPath = outputDirOf(compilation);
	for (const file of files) {
		const targetPath = join(outputPath, withoutQuery(file.path));
		const content = Buffer.from(file.content);
		await new Promise((done) => fileSystem.mkdir(dirname(targetPath), { recursive: true }, done));
		await new Promise<void>((resolve, reject) => {
			fileSystem.writeFile(targetPath, content, (error) => (error ? reject(error) : resolve()));
		});
		// The dev server copies to disk what this hook tells it of.
		const source = new compiler.webpack.sources.RawSource(content);
		const info = { content, source, compilation, outputPath, targetPath };
		await compiler.hooks.assetEmitted.promise(file.path, info);
	}
}
