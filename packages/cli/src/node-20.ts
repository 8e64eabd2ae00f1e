// Two things that make a short run faster, and that Node does by itself from release 22 on.
import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { cachedDataVersionTag, setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

/** The large files that a build loads. None calls `import()`, which a `Script` cannot do. */
const CACHED =
	/[\\/](?:joined[\\/](?:cli|core|esbuild-plugin)|esbuild[\\/]lib[\\/]main|@babel[\\/]parser[\\/]lib[\\/]index)\.js$/;

/** To be called before the rest of the program loads. */
export function speedUpNode20(): void {
	optimizeLater();
	if (!process.env.NODE_DISABLE_COMPILE_CACHE) enableCompileCache();
}

/** V8 optimizes hot functions on other threads. That takes a core from esbuild, and mostly ends too late to help. */
function optimizeLater(): void {
	// Once a flag is set, Node compiles its own modules anew.
	for (const name of ['node:child_process', 'node:tty', 'node:worker_threads', 'node:zlib'])
		require(name);
	setFlagsFromString('--interrupt-budget=1000000');
}

/** Keeps what V8 has compiled of our own code for the next run. Nothing of the project's is in it. */
function enableCompileCache(): void {
	const folder = openFolder();
	const load = require.extensions['.js'];
	if (!folder) return;

	const unsaved = new Map<string, { script: Script; stamp: Buffer }>();
	require.extensions['.js'] = (module, file) => {
		if (!CACHED.test(file)) return load(module, file);
		const path = join(folder, digest(file).toString('hex'));
		// V8 compares only the length of the source.
		const stamp = digest(`${statSync(file).ctimeMs} ${cachedDataVersionTag()}`);
		const cachedData = readStamped(path, stamp);
		const script = new Script(Module.wrap(readFileSync(file, 'utf8')), {
			filename: file,
			cachedData,
		});
		if (!cachedData || script.cachedDataRejected) unsaved.set(path, { script, stamp });
		const run: (...values: unknown[]) => void = script.runInThisContext();
		return run.call(
			module.exports,
			module.exports,
			createRequire(file),
			module,
			file,
			dirname(file),
		);
	};

	process.once('exit', (code) => {
		// Only what has run is compiled, so a run that built nothing would leave a poor cache.
		if (code !== 0 || !Object.keys(require.cache).some((file) => file.endsWith('core.js'))) return;
		for (const [path, { script, stamp }] of unsaved) save(path, [stamp, script.createCachedData()]);
	});
}

/** `undefined` unless it is the user's alone, since what is in it gets run. */
function openFolder(): string | undefined {
	const user = process.getuid?.();
	const folder = join(tmpdir(), `wp-assets-compile-cache-${user ?? 'user'}`);
	try {
		mkdirSync(folder, { recursive: true, mode: 0o700 });
		const stats = lstatSync(folder);
		const isPrivate = user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0);
		return stats.isDirectory() && isPrivate ? folder : undefined;
	} catch {
		return undefined;
	}
}

function digest(text: string): Buffer {
	return createHash('sha256').update(text).digest();
}

function readStamped(path: string, stamp: Buffer): Buffer | undefined {
	try {
		const bytes = readFileSync(path);
		return stamp.equals(bytes.subarray(0, stamp.length)) ? bytes.subarray(stamp.length) : undefined;
	} catch {
		return undefined;
	}
}

function save(path: string, parts: Buffer[]): void {
	const draft = `${path}.${process.pid}`;
	try {
		writeFileSync(draft, Buffer.concat(parts));
		renameSync(draft, path);
	} catch {
		// The next run is only slower.
	}
}
