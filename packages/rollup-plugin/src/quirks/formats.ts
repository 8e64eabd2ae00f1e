// What each output format makes of a build.
import { parse } from 'node:path';
import type { Kind, Project } from '@wp-assets/core';
import { chooseKind, fail, isStylePath } from '@wp-assets/core/adapter';
import type { Build } from '../build';

export function isWrapped(format: string | undefined): boolean {
	return format === 'iife' || format === 'umd';
}

/** The kinds that the outputs have, or may turn out to have. */
export function possibleKinds({ config, parent }: Build, project: Project): Kind[] {
	const kind = parent?.kind ?? project.settings.kind;
	if (kind) return [kind];
	const formats = [config.output ?? []].flat().map(({ format = 'es' }) => format);
	// A library leaves out what either of these does.
	if (formats.length === 0) return ['script', 'module'];
	return [...new Set(formats.map((format) => kindByFormat(format, project)))];
}

export function kindByFormat(format: string, { settings }: Project): Kind {
	return chooseKind(settings.kind, format === 'module' ? 'es' : format);
}

/** Vite gives an entry that is a stylesheet a file of its own only in the format `es`. */
export function isViteStyles(build: Build): boolean {
	const inputs = build.vite ? inputsOf(build) : [];
	return inputs.length > 0 && inputs.every(([, file]) => isStylePath(file));
}

export function inputsOf({ config: { input = [] } }: Build): [name: string, file: string][] {
	if (typeof input === 'object' && !Array.isArray(input)) return Object.entries(input);
	return [input].flat().map((file) => [parse(file).name, file]);
}

/** The bundlers' own errors speak of code splitting, and do not show the way out. */
export function requireOneEntry(build: Build): void {
	const { length } = inputsOf(build);
	if (length < 2) return;
	fail({
		code: 'several-classic-entries',
		message: `The format "umd" takes one entry in each build, and this one has ${length}.`,
		remedies: [
			'Set the format to "iife", which takes any number, or give each entry a config of its own.',
		],
	});
}
