// A plugin can steer esbuild only by changing `initialOptions`, which is the user's own object and
// may serve another build. So the adapter works on a copy, and changes the original only while esbuild reads it.
import type { BuildOptions, PluginBuild } from 'esbuild';
import { handleSpecialCharacters } from './special-characters';

interface Override {
	given: BuildOptions;
	changes: BuildOptions;
}

/** By the `supported` that we put in, which also marks a copy that the user makes meanwhile. */
const overrides = new WeakMap<object, Override>();

export function withOwnOptions(build: PluginBuild, setUp: (own: PluginBuild) => void): void {
	const options = build.initialOptions;
	restoreOptions(options);
	const given = { ...options };
	const own = { ...options };
	const override = (changes: BuildOptions) => {
		const supported = { ...changes.supported };
		overrides.set(supported, { given, changes: { ...changes, supported } });
		Object.assign(options, changes, { supported });
	};

	let overridden: BuildOptions | undefined;
	build.onStart(() => {
		// esbuild has its own copy by now. The plugins after ours may have changed it.
		if (overridden && options.plugins?.at(-1)?.name !== 'wp-assets') {
			Object.assign(own, differences(overridden, options));
		}
		overridden = undefined;
		restoreOptions(options);
		// The plugins before ours must know that the files are in the result, and not on disk yet.
		override({ write: own.write, metafile: true, supported: options.supported });
	});
	const escapeEntries = handleSpecialCharacters(build);
	setUp({ ...build, initialOptions: own });
	override({ ...differences(given, own), ...escapeEntries(own), supported: own.supported });
	overridden = { ...options };
	build.onEnd(() => restoreOptions(options));
	build.onDispose(() => restoreOptions(options));
}

function restoreOptions(options: BuildOptions): void {
	const { given = {}, changes = {} } = overrides.get(options.supported ?? {}) ?? {};
	for (const key of keysOf(changes)) {
		if (options[key] !== changes[key]) continue;
		if (key in given) Reflect.set(options, key, given[key]);
		else delete options[key];
	}
}

function differences(before: BuildOptions, after: BuildOptions): BuildOptions {
	const changed = keysOf(after).filter((key) => after[key] !== before[key]);
	return Object.fromEntries(changed.map((key) => [key, after[key]]));
}

function keysOf(options: BuildOptions): (keyof BuildOptions)[] {
	return Object.keys(options) as (keyof BuildOptions)[];
}
