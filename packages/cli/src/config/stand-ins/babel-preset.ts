// Stands in for WordPress's Babel preset, and for those that came with it. Babel then only has to
// parse JSX and TypeScript for the project's own plugins, and SWC compiles what they leave.
import { unknownKey } from '../values';

const syntax = {
	name: 'wp-assets-syntax',
	manipulateOptions({ filename = '' }, { plugins }: { plugins: unknown[] }) {
		if (/\.[cm]?tsx?$/.test(filename)) plugins.push('typescript');
		if (!/\.[cm]?ts$/.test(filename)) plugins.push('jsx');
	},
};

const standIns = new WeakSet<object>([syntax]);

export const JSX_OPTIONS = ['runtime', 'pragma', 'pragmaFrag', 'importSource', 'development'];
export const ENV_OPTIONS = ['modules', 'bugfixes'];

/** Babel refuses a config that has one function twice, so each preset that is stood in for needs its own. */
export function createPreset(): object {
	const preset = (api: { env?(): unknown } | undefined, options: unknown) => {
		// A config that calls the preset itself relies on this to set up Babel's cache.
		api?.env?.();
		const option = unknownKey(options, [...JSX_OPTIONS, ...ENV_OPTIONS]);
		if (option) throw new Error(`Cannot find the preset that has the option ${option}.`);
		return { presets: [], plugins: [syntax] };
	};
	standIns.add(preset);
	return preset;
}

export const isStandIn = (presetOrPlugin: unknown) => standIns.has(Object(presetOrPlugin));
