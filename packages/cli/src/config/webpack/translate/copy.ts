// copy-webpack-plugin, and the copying part of filemanager-webpack-plugin.
import { extname, resolve } from 'node:path';
import { isInside } from '@wp-assets/core/internal';
import type { CopyPattern, Place } from '../../build-config';
import { isBlockPhp, keepBlockJson } from '../stand-ins/wp-scripts-config';
import { getAsBooleanFromENV } from '../stand-ins/wp-scripts-utils';
import { fieldsOf, isCallback, itemsOf, textOf, textsOf } from '../values';
import { checkKeys, report, type Translation } from './context';

const READ = [
	'from',
	'to',
	'toType',
	'context',
	'globOptions',
	'ignore',
	'filter',
	'transform',
	'noErrorOnMissing',
];
const PASSED = ['force', 'priority', 'info', 'cacheTransform'];

export function translateCopy(patterns: unknown, place: Place, to: Translation): void {
	for (const item of itemsOf(patterns)) {
		const pattern = typeof item === 'string' ? { from: item } : fieldsOf(item);
		const context = resolve(to.context, textOf(pattern.context) ?? '');
		if (pattern.transform === keepBlockJson)
			Object.assign(to.config, { hasBlocks: true, sourceDir: context });
		else if (pattern.filter === isBlockPhp)
			to.config.copyPhp = getAsBooleanFromENV('WP_COPY_PHP_FILES_TO_DIST');
		else {
			checkKeys(to, "CopyPlugin's option ", pattern, [...READ, ...PASSED], 'error');
			const { filter, globOptions } = pattern;
			const transform = fieldsOf(pattern.transform).transformer ?? pattern.transform;
			to.config.copy.push({
				from: String(pattern.from),
				context,
				to: isCallback(pattern.to) ? pattern.to : textOf(pattern.to),
				toType: (['dir', 'file', 'template'] as const).find((type) => type === pattern.toType),
				ignore: textsOf(fieldsOf(globOptions).ignore ?? pattern.ignore),
				dot: Boolean(fieldsOf(globOptions).dot),
				filter: isCallback(filter) ? filter : undefined,
				transform: isCallback(transform) ? transform : undefined,
				isOptional: Boolean(pattern.noErrorOnMissing),
				place,
			});
		}
	}
}

/** It runs after the build. Copying sources is all that we do of it, and makes the folders too. */
export function translateFileManager(options: unknown, place: Place, to: Translation): void {
	const { onStart, onEnd } = fieldsOf(fieldsOf(options).events);
	const skip = (action: string, severity: 'error' | 'warning') =>
		report(to, {
			what: `FileManagerPlugin's ${action}`,
			severity,
			remedy: 'Do that in an npm script after the build.',
			place,
		});
	for (const { copy, mkdir: _, ...others } of [...itemsOf(onStart), ...itemsOf(onEnd)].map(
		fieldsOf,
	)) {
		for (const action of Object.keys(others))
			skip(`action "${action}"`, action === 'move' ? 'error' : 'warning');
		for (const { source, destination, globOptions } of itemsOf(copy).map(fieldsOf)) {
			const from = String(source);
			if (isInside(to.config.outputDir, resolve(to.context, from)))
				skip(`copy of the output "${from}"`, 'error');
			else
				to.config.copy.push({
					...fileManagerPaths(from, String(destination), to.context),
					ignore: textsOf(fieldsOf(globOptions).ignore),
					place,
				});
		}
	}
}

/** A glob's matches keep their paths from the folder before the first wildcard. */
function fileManagerPaths(
	source: string,
	destination: string,
	context: string,
): Omit<CopyPattern, 'place'> {
	const [, base = '', glob] = /^((?:[^*?{[]*\/)?)(.*[*?{[].*)$/.exec(source) ?? [];
	const isFolder = glob !== undefined || destination.endsWith('/') || !extname(destination);
	return {
		from: glob ?? source,
		context: resolve(context, base),
		to: resolve(context, destination),
		toType: isFolder ? 'dir' : 'file',
	};
}
