import { wpAssets } from '@wp-assets/esbuild-plugin';
import { build } from 'esbuild';
import { createProject } from '../harness/project.js';

/** Builds these files with esbuild and gives the core's report. A string stands for `src/index.js`. */
export async function reportOn(files, options, config) {
	const sources = typeof files === 'string' ? { 'src/index.js': files } : files;
	let report;
	const hooks = (all) => all.report.tap('test', (value) => (report = value));
	await build({
		absWorkingDir: createProject(sources),
		entryPoints: Object.keys(sources).filter((path) => /^src\/(index|view)\./.test(path)),
		bundle: true,
		outdir: 'build',
		write: false,
		jsx: 'automatic',
		loader: { '.js': 'jsx' },
		logLevel: 'silent',
		plugins: [wpAssets({ ...options, hooks })],
		...config,
	}).catch((error) => {
		if (!report) throw error;
	});
	return report;
}

export async function findingsOn(...args) {
	return (await reportOn(...args)).findings;
}

/** Each finding as `severity code`. */
export async function verdictOn(...args) {
	return (await findingsOn(...args)).map(({ severity, code }) => `${severity} ${code}`);
}

/** Code that imports a name and needs it. */
export function using(name, request) {
	return `import { ${name} } from '${request}';\nconsole.log(${name}());\n`;
}
