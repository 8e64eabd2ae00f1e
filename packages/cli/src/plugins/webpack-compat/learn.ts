import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { withoutQuery } from '@wp-assets/core/adapter';
import { isInstalled } from '@wp-assets/core/internal';
import type { BuildResult, Message } from 'esbuild';
import { inputSearch } from '../../build/outputs';
import { isFile } from '../../disk';
import { BAD_BYTE_TRACES, isUtf16 } from '../encoding';
import { packagesToMap, suspectPackages } from './browser-maps';
import { CALLED_NAMESPACE } from './forms/called-namespaces';
import { missingExportIn } from './forms/missing-exports';
import type { Needs } from './needs';
import type { Reading } from './script';
import type { Sources } from './sources';

/**
 * Adds to `needs` what a run shows. Returns the findings in files that need no rewriting, and so
 * will not pass through the plugin.
 */
export function learn(result: BuildResult, needs: Needs, sources: Sources): Finding[] {
	const { reading } = sources;
	const { root } = reading;
	const inputs = Object.keys(result.metafile?.inputs ?? {});
	const packaged = inputs.flatMap((input) => (isInstalled(input) ? resolve(root, input) : []));
	for (const name of packagesToMap(packaged)) needs.browserMaps.add(name);

	const failed = result.errors.flatMap((error) => learnFromError(error, needs, reading));
	const warned = result.warnings.flatMap(({ id, location }) =>
		id === CALLED_NAMESPACE && location ? resolve(root, location.file) : [],
	);
	const inputsWith = inputSearch(result, root);
	const filter = needs.rewritten;
	const unseen = (path: string) => !filter?.test(path);
	const suspects = new Set([...failed, ...warned, ...inputsWith(BAD_BYTE_TRACES)].filter(unseen));
	for (const form of sources.forms) {
		for (const path of inputsWith(form.traces)) {
			if (!suspects.has(path) && unseen(path) && sources.mayHave(path, form)) suspects.add(path);
		}
	}

	const found = [...suspects].flatMap((path) => sources.load(path) ?? []);
	needs.rewrite([
		...found.flatMap(({ path, isChanged }) => (isChanged ? path : [])),
		...needs.missingExports.keys(),
	]);
	if (found.some(({ asksForAddress }) => asksForAddress)) needs.anyFileAddress = true;
	return found.flatMap(({ findings }) => findings);
}

/** Returns the file to look into, since a failed run has no output to show traces. */
function learnFromError(error: Message, needs: Needs, { root, settings }: Reading): string[] {
	const { text, location } = error;
	const path = location ? resolve(root, withoutQuery(location.file)) : '';
	if (!isFile(path)) return [];

	if (text.startsWith('Top-level await is currently not supported with the "iife"'))
		needs.topLevelAwait = true;
	if (text.startsWith('Could not resolve "/')) needs.rootRequests = true;
	else if (text.startsWith('Could not resolve "'))
		for (const name of suspectPackages(path, root)) needs.browserMaps.add(name);
	if (path.endsWith('package.json') && isUtf16(readFileSync(path))) needs.utf16Manifest = true;

	const missing = settings.compat && missingExportIn(error);
	const known = needs.missingExports.get(path) ?? [];
	if (missing && !known.some(({ name, line }) => name === missing.name && line === missing.line))
		needs.missingExports.set(path, [...known, missing]);
	return [path];
}
