// JSON files as people save them, which Rspack itself takes badly.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Compiler, RspackPluginInstance, RuleSetRule } from '@rspack/core';
import { fail } from '@wp-assets/core/adapter';
import { messageOf } from '@wp-assets/core/internal';
import { isFile } from '../disk';
import { type Tools, transformLoader } from '../loaders/loader';
import { display } from '../paths';

const BOM = Buffer.from('\uFEFF');
const startsWithBom = (bytes: Buffer) => bytes.subarray(0, BOM.length).equals(BOM);

/** Rspack's resolver refuses a package.json with a byte order mark. A project that has one tends to have more. */
export function bomPlugin(root: string): RspackPluginInstance {
	const apply = (compiler: Compiler) => {
		const [file, disk] = [join(root, 'package.json'), compiler.inputFileSystem];
		if (!disk || !isFile(file) || !startsWithBom(readFileSync(file))) return;
		compiler.options.experiments.useInputFileSystem = [/[\\/]package\.json$/];
		const readFile = (
			path: string,
			done: (error: Error | null, content?: Buffer) => void,
			...rest: unknown[]
		) =>
			rest.length > 0
				? Reflect.apply(disk.readFile, disk, [path, done, ...rest])
				: disk.readFile(path, (error, bytes) =>
						done(error, bytes && startsWithBom(bytes) ? bytes.subarray(BOM.length) : bytes),
					);
		compiler.inputFileSystem = Object.create(disk, { readFile: { value: readFile } });
	};
	return { apply };
}

/** Rspack ends the process where a JSON file has a syntax error at a letter outside ASCII, such as a curly quote. */
export function brokenJsonRule(tools: Tools): RuleSetRule {
	const faultIn = (text: string) => {
		try {
			return void JSON.parse(text.replace(/^\uFEFF/, ''));
		} catch (error) {
			return messageOf(error);
		}
	};
	const isBroken = (file: string) =>
		isFile(file) && faultIn(readFileSync(file, 'utf8')) !== undefined;
	const loader = transformLoader(tools, (code, _, { resourcePath, _module }) => {
		const fault = _module.type === 'json' && faultIn(code.text);
		if (!fault) return code;
		const file = display(tools.root, resourcePath);
		return fail({
			code: 'invalid-json',
			message: `This file is not valid JSON: ${fault}`,
			remedies: ['Fix it.'],
			file,
		});
	});
	return {
		enforce: 'post',
		include: { and: [/\.json$/, { not: /[\\/]node_modules[\\/]/ }, isBroken] },
		use: [loader],
	};
}
