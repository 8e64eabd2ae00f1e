// Stands in for WordPress's Babel preset, and for those that came with it. Babel then only has to
// parse JSX and TypeScript for the project's own plugins, and SWC compiles what they leave.

const syntax = {
	name: 'wp-assets-syntax',
	manipulateOptions({ filename = '' }, { plugins }: { plugins: unknown[] }) {
		if (/\.[cm]?tsx?$/.test(filename)) plugins.push('typescript');
		if (!/\.[cm]?ts$/.test(filename)) plugins.push('jsx');
	},
};

export = () => ({ presets: [], plugins: [syntax] });
