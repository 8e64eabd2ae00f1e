// What each output format makes of a build.
import { parse } from 'node:path';
import type { Kind, Project } from '@wp-assets/core';
import { chooseKind, fail, isStylePath } from '@wp-assets/core/adapter';
import type { Build } from '../build';

export function isWrapped(format: string | undefined): boolean {
	return format === 'iife' || format === 'umd';
}

/** The kinds that the outputs have, or may turn out to have. */
export function possibleKinds({ config }: Build, project: Project): Kind[] {
	const { kind } = project.settings;
	if (kind) return [kind];
	const formats = [config.output ?? []].flat().map(({ format = 'es' }) => format);
	// A library leaves out what either of these does.
	if (formats.length === 0) return ['script', 'module'];
	return [...new Set(formats.map((format) => kindByFormat(format, project)))];
}

export function kindOf(format: string, build: Build, project: Project): Kind {
	const [configured] = isViteStyles(build) ? possibleKinds(build, project) : [];
	return configured ?? kindByFormat(format, project);
}

function kindByFormat(format: string, { settings }: Project): Kind {
	return chooseKind(settings.kind, format === 'module' ? 'es' : format);
}

/** Vite gives an entry that is a stylesheet a file of its own only in the format `es`. */
export function isViteStyles(build: Build): boolean {
	const inputs = build.vite ? inputsOf(build) : [];
	return inputs.length > 0 && inputs.every(([, file]) => isStylePath(file));
}

function inputsOf({ config: { input = [] } }: Build): [name: string, file: string][] {
	if (typeof input === 'object' && !Array.isArray(input)) return Object.entries(input);
	return [input].flat().map((file) => [parse(file).name, file]);
}

/** The bundlers' own errors speak of code splitting, and do not show the way out. */
export function requireOneEntry(build: Build, format: string): void {
	const inputs = inputsOf(build);
	if (inputs.length < 2) return;
	const list = `Object.entries(${JSON.stringify(Object.fromEntries(inputs))})`;
	const output = `format: '${format}', entryFileNames: '[name].js'`;
	fail({
		code: 'several-classic-entries',
		message: `The format "${format}" takes one entry in each build, and this one has ${inputs.length}.`,
		remedies: [
			build.vite
				? `Give each entry an environment of its own:
    builder: { async buildApp(app) { for (const [name, environment] of Object.entries(app.environments)) if (name !== 'client') await app.build(environment); } },
    environments: Object.fromEntries(${list}.map(([name, file]) => [name, {
      consumer: 'client',
      build: { emptyOutDir: false, rolldownOptions: { input: { [name]: file }, output: { ${output} } } },
    }])),`
				: `Export one config for each entry:
    export default ${list}.map(([name, file]) => ({
      input: { [name]: file },
      output: { dir: 'build', ${output} },
      plugins: [wpAssets()],
    }));`,
		],
	});
}
