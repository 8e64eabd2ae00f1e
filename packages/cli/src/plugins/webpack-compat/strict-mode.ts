// webpack runs each ES module in strict mode and leaves the other scripts sloppy. esbuild puts all
// into one sloppy function, but prints the CommonJS modules first, so the rest can be made strict.
import { resolve } from 'node:path';
import { Script } from 'node:vm';
import { applyEdits, type Edit, withoutQuery } from '@wp-assets/core/adapter';
import { isFileInput } from '@wp-assets/esbuild-plugin/internal';
import type { BuildOptions, Metafile, Plugin } from 'esbuild';
import { editScripts } from '../../build/outputs';
import { findWrapper } from '../../build/wrapper';
import { SCRIPT_FILE } from './sources';

const STRICT = '"use strict";';

type Inputs = Metafile['outputs'][string]['inputs'];

export function strictModePlugin(): Plugin {
	return {
		name: 'wp-assets:strict-mode',
		setup(build) {
			const config = { ...build.initialOptions };
			if (config.format !== 'iife') return;
			build.onEnd((result) => {
				const all = result.metafile?.inputs ?? {};
				editScripts(
					result,
					resolve(config.absWorkingDir ?? ''),
					({ text }, { inputs, entryPoint }) => strictEdits(text, inputs, entryPoint, all, config),
				);
			});
		},
	};
}

function strictEdits(
	code: string,
	inputs: Inputs,
	entry: string | undefined,
	all: Metafile['inputs'],
	config: BuildOptions,
): Edit[] {
	const wrapper = findWrapper(code);
	if (!wrapper) return [];
	// esbuild puts the entry's own directive before everything.
	const directive = code.slice(0, wrapper.start).indexOf(STRICT);
	const isStrict = (input: string) =>
		all[input]?.format === 'esm' || (input === entry && directive >= 0);
	const printed = Object.keys(inputs).filter((input) => inputs[input]?.bytesInOutput);
	const lastSloppy = printed.findLastIndex((input) => isScriptFile(input) && !isStrict(input));
	const insert = (at: number, text: string) => ({ start: at, end: at, text });
	if (lastSloppy < 0) return directive < 0 ? [insert(wrapper.start, STRICT)] : [];

	const rest = printed.slice(firstUnreached(printed, lastSloppy, all));
	const at = rest.some(isScriptFile) && startOf(rest, inputs, code, wrapper.end, config);
	if (!at) return [];
	const edits = [
		...(directive < 0 ? [] : [{ start: directive, end: directive + STRICT.length, text: '' }]),
		insert(at, `return${wrapper.opening}${STRICT}`),
		insert(wrapper.end, '})();'),
	];
	return isValid(applyEdits({ code }, edits).code) ? edits : [];
}

function isScriptFile(input: string): boolean {
	return SCRIPT_FILE.test(withoutQuery(input)) && isFileInput(input);
}

/** Where the modules start that nothing before them imports, and that can so have a scope of their own. */
function firstUnreached(printed: string[], last: number, all: Metafile['inputs']): number {
	const places = new Map(printed.map((input, index) => [input, index]));
	const reached = new Set(printed.slice(0, last + 1));
	let end = last;
	for (const input of reached) {
		for (const { path } of all[input]?.imports ?? []) reached.add(path);
		while (end < (places.get(input) ?? 0)) reached.add(printed[++end] ?? '');
	}
	return end + 1;
}

/** Where the code of these modules starts, which are the last before `end`. */
function startOf(
	modules: string[],
	inputs: Inputs,
	code: string,
	end: number,
	{ minify, globalName }: BuildOptions,
): number | undefined {
	if (!minify) {
		const comment = code.indexOf(`// ${modules[0]}\n`);
		return comment < 0 ? undefined : code.lastIndexOf('\n', comment);
	}
	const last = globalName ? code.lastIndexOf('return', end) : end;
	const size = modules.reduce((sum, input) => sum + (inputs[input]?.bytesInOutput ?? 0), 0);
	const before = Buffer.from(code.slice(0, last)).subarray(0, -size).toString();
	return /[;}\n]$/.test(before) ? before.length : undefined;
}

/** The place was found by counting, so V8 has the last word. Compiling runs nothing. */
function isValid(code: string): boolean {
	try {
		return Boolean(new Script(code));
	} catch {
		return false;
	}
}
