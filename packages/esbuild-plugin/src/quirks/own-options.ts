// A plugin can steer esbuild only by changing `initialOptions`, which is the user's own object and
// may serve another build. So the adapter works on a copy, and the original is only borrowed.
import type { BuildOptions, PluginBuild } from 'esbuild';
import { handleSpecialCharacters } from './special-characters';

interface Loan {
	given: BuildOptions;
	changes: BuildOptions;
}

/** By the `supported` that we put in, which also marks a copy that the user makes meanwhile. */
const loans = new WeakMap<object, Loan>();

export function withOwnOptions(build: PluginBuild, setUp: (own: PluginBuild) => void): void {
	const options = build.initialOptions;
	giveBack(options);
	const given = { ...options };
	const own = { ...options };
	const lend = (changes: BuildOptions) => {
		const supported = { ...changes.supported };
		loans.set(supported, { given, changes: { ...changes, supported } });
		Object.assign(options, changes, { supported });
	};

	let lent: BuildOptions | undefined;
	build.onStart(() => {
		// esbuild has its own copy by now. The plugins after ours may have changed it.
		if (lent && options.plugins?.at(-1)?.name !== 'wp-assets') {
			Object.assign(own, differences(lent, options));
		}
		lent = undefined;
		giveBack(options);
		// The plugins before ours must know that the files are in the result, and not on disk yet.
		lend({ write: own.write, metafile: true, supported: options.supported });
	});
	const escapeEntries = handleSpecialCharacters(build);
	setUp({ ...build, initialOptions: own });
	lend({ ...differences(given, own), ...escapeEntries(own), supported: own.supported });
	lent = { ...options };
	build.onEnd(() => giveBack(options));
	build.onDispose(() => giveBack(options));
}

function giveBack(options: BuildOptions): void {
	const { given = {}, changes = {} } = loans.get(options.supported ?? {}) ?? {};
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
