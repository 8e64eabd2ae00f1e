import { glueFor, type Kind, type Project } from '@wp-assets/core';
import type { InteropType, OutputOptions } from 'rollup';
import { type Externals, isRequired, requestOf } from '../resolve/externals';

const INTEROP = { itself: 'default', member: 'esModule', unknown: 'auto' } as const;

export function isWrapped(format: string | undefined): boolean {
	return format === 'iife' || format === 'umd';
}

export function isEs(format = 'es'): boolean {
	return ['es', 'esm', 'module'].includes(format);
}

export function kindOf(format: string | undefined, { settings }: Project): Kind {
	return settings.kind ?? (isWrapped(format) ? 'script' : isEs(format) ? 'module' : 'library');
}

/** Has the bundler pass the globals to a script's wrapper. The user's own externals keep their settings. */
export function bindOutput(
	output: OutputOptions,
	project: Project,
	current: () => Externals,
): OutputOptions {
	const kind = kindOf(output.format, project);
	const format = kind === 'script' && isEs(output.format) ? 'iife' : output.format;
	const globalOf = (id: string) => {
		const resolution = current().bind(id, kind);
		return resolution?.type === 'global' ? resolution : undefined;
	};

	const bound: OutputOptions = {
		...output,
		format,
		paths(id) {
			if (kind !== 'library' && format !== 'umd' && current().bind(id, kind)) return id;
			return lookUp(output.paths, requestOf(id)) ?? requestOf(id);
		},
	};
	if (!isWrapped(format)) return bound;

	bound.globals = (id) => {
		const global = globalOf(id);
		const own = lookUp(output.globals, requestOf(id));
		if (!global || (own && kind === 'library')) return own ?? '';
		// UMD takes a dotted path, and no other expression.
		if (format === 'umd') return ['window', ...global.global].join('.');
		return glueFor(requestOf(id), global).expression;
	};
	if (kind === 'script') {
		bound.interop = (id): InteropType => {
			const global = id === null ? undefined : globalOf(id);
			if (id !== null && global) {
				return isRequired(id) ? 'default' : INTEROP[glueFor(id, global).defaultImport];
			}
			return (
				(typeof output.interop === 'function' ? output.interop(id) : output.interop) ?? 'default'
			);
		};
	}
	return bound;
}

function lookUp(setting: OutputOptions['globals'], id: string): string | undefined {
	if (typeof setting === 'function') return setting(id);
	return setting && Object.hasOwn(setting, id) ? setting[id] : undefined;
}
