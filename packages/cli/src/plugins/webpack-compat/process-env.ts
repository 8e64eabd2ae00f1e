import type { Finding } from '@wp-assets/core';
import { literalText, parse, type Path } from '@wp-assets/core/internal';
import type { BuildResult } from 'esbuild';
import { inputSearch, mentions } from '../../build/outputs';
import { Script } from './script';
import { SCRIPT_FILE, type Sources } from './sources';
import { closest, dottedName, isWritten } from './syntax';

const READS_ENV = /\bprocess\s*\.\s*env\b(?!\.NODE_ENV\b)/;
/** A script that asks whether `process` is there, or sets it, knows of browsers. */
const KNOWS_BROWSERS = /\btypeof\s+process\b|\b(?:window|self|global|globalThis)\.process\b/;

/** A browser has no `process`, so reading a variable that nothing defines throws. */
export function findUndefinedEnv(result: BuildResult, sources: Sources): Finding[] {
	const { reading } = sources;
	if (['process', 'process.env'].some((name) => name in reading.settings.provide)) return [];
	// esbuild has replaced what is defined, and dropped the code that cannot run.
	const isLeft = (name: string) =>
		result.outputFiles?.some((file) => SCRIPT_FILE.test(file.path) && mentions(file, name));

	return inputSearch(
		result,
		reading.root,
	)(['process.env']).flatMap((file) => {
		const code = SCRIPT_FILE.test(file) ? sources.text(file) : '';
		const program =
			READS_ENV.test(code) && !KNOWS_BROWSERS.test(code) && parse(code, file)?.program;
		if (!program) return [];

		const script = new Script(file, code, program, reading);
		const byName = new Map<string, Finding>();
		for (const path of script.paths) {
			if (dottedName(path.node) !== 'process.env' || !script.isFree(path, 'process')) continue;
			const name = variableAt(path);
			const isSafe = isWritten(path) || closest(path, ({ type }) => type === 'TryStatement');
			if (isSafe || byName.has(name) || name in reading.define || !isLeft(name)) continue;
			byName.set(name, { ...warningFor(name), ...script.placeOf(path.node) });
		}
		return [...byName.values()];
	});
}

function variableAt({ key, parent }: Path): string {
	const member = parent?.node;
	if (key !== 'object' || !member || !('property' in member)) return 'process.env';
	const isComputed = 'computed' in member && member.computed;
	const name = isComputed ? literalText(member.property) : dottedName(member.property);
	return name ? `process.env.${name}` : 'process.env';
}

function warningFor(name: string): Finding {
	const value = name === 'process.env' ? '{}' : '"its value"';
	return {
		code: 'undefined-env',
		severity: 'warning',
		message: `Nothing defines ${name}, and a browser has no process, so this throws when it runs.`,
		remedies: [
			`Give it a value in package.json: "wpAssets": { "define": ${JSON.stringify({ [name]: value })} }`,
		],
	};
}
