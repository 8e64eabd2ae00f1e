// `entry`, in each of its forms.
import { isAbsolute, join, resolve } from 'node:path';
import { findSource, show } from '@wp-assets/core/internal';
import type { Entry } from '../../build-config';
import { applyAlias } from '../../settings';
import { type Fields, isCallback, isObject, itemsOf, textsOf } from '../values';
import { checkKeys, report, type Translation } from './context';
import { checkFileName, chunkFile, libraryOf } from './output';

const KEYS = [
	'import',
	'filename',
	'library',
	'dependOn',
	'runtime',
	'chunkLoading',
	'asyncChunks',
];

export async function translateEntry(
	entry: unknown,
	output: Fields,
	to: Translation,
): Promise<void> {
	const given = isCallback(entry) ? await entry() : await entry;
	const byName = Object.entries(isObject(given) ? given : { main: given });
	to.config.entries[to.kind] = byName.map(([name, value]) =>
		toEntry(name, isObject(value) ? value : { import: value }, output, to),
	);
	to.config.listed = [to.kind];
}

function toEntry(name: string, descriptor: Fields, output: Fields, to: Translation): Entry {
	checkKeys(to, `entry.${name}.`, descriptor, KEYS);
	if (descriptor.dependOn) {
		report(to, {
			what: `entry.${name}.dependOn`,
			severity: 'warning',
			effect: 'this entry has its own copy of the modules that it shares, and of their state',
			remedy: 'If they hold no state, remove it.',
			place: to.find('dependOn'),
		});
	}
	const requests = textsOf(descriptor.import);
	if (requests.length === 0 || requests.length < itemsOf(descriptor.import).length)
		refuse(name, `is ${show(descriptor.import)}`, name, to);

	const file = chunkFile(descriptor.filename ?? output.filename ?? '[name].js', name);
	checkFileName(
		file,
		'.js',
		descriptor.filename ? `entry.${name}.filename` : 'output.filename',
		to,
	);
	const out = file.replace(/\.js$/, '');
	const library = libraryOf(name, descriptor.library, output, to);
	return {
		name,
		imports: requests.map((request) => locate(request, name, to)),
		...(out !== name && { out }),
		...(library && { library }),
	};
}

/** A package is left for the bundler to find. */
function locate(request: string, name: string, to: Translation): string {
	const { alias, extensions } = to.config.settings;
	const [path = request] = applyAlias(alias, request) || [];
	if (!isAbsolute(path) && !/^\.\.?(?:[\\/]|$)/.test(path)) return request;
	// webpack looks for `/src/a.js` in the project too.
	const file = [resolve(to.context, path), join(to.context, path)]
		.map((at) => findSource(at, extensions))
		.find(Boolean);
	if (!file) refuse(name, `names "${request}", which does not exist`, request, to);
	return file ?? request;
}

function refuse(name: string, fault: string, word: string, to: Translation): void {
	const place = to.find(word);
	to.findings.push({
		code: 'invalid-entry',
		severity: 'error',
		message: `The entry "${name}" ${fault}.`,
		remedies: ['Give the path of a script or a stylesheet.'],
		...(place.line ? place : to.find(name)),
	});
}
