// DefinePlugin and the plugins that are built on it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { isFile } from '../../../disk';
import type { Place } from '../../build-config';
import { fieldsOf, isObject, textOf, textsOf } from '../values';
import { checkKeys, report, type Translation } from './context';

export function translateDefine(
	definitions: unknown,
	place: Place,
	to: Translation,
	prefix = '',
): void {
	for (const [key, value] of Object.entries(fieldsOf(definitions))) {
		const name = prefix + key;
		if (/^(?:typeof )?[\w$]+(?:\.[\w$]+)*$/.test(name)) {
			to.config.settings.define[name] = toCode(value);
			if (isObject(value)) translateDefine(value, place, to, `${name}.`);
		} else if (!prefix)
			report(to, { what: `the DefinePlugin key "${key}"`, severity: 'warning', place });
	}
}

/** A string is code already, also inside an object. */
function toCode(value: unknown): string {
	if (Array.isArray(value)) return `[${value.map(toCode).join()}]`;
	if (!isObject(value)) return typeof value === 'bigint' ? `${value}n` : String(value);
	return `{${Object.entries(value)
		.map(([key, field]) => `${JSON.stringify(key)}:${toCode(field)}`)
		.join()}}`;
}

function defineVariables(values: Record<string, unknown>, place: Place, to: Translation): void {
	for (const [name, value] of Object.entries(values))
		translateDefine({ [`process.env.${name}`]: JSON.stringify(value) }, place, to);
}

/** Its arguments are names, or an object of names and their defaults. */
export function translateEnvironment(args: unknown[], place: Place, to: Translation): void {
	const defaults = fieldsOf(args[0]);
	for (const name of [...Object.keys(defaults), ...textsOf(args.flat())]) {
		const value = process.env[name] ?? defaults[name];
		if (value !== undefined) defineVariables({ [name]: value }, place, to);
		else {
			to.findings.push({
				code: 'config-failed',
				severity: 'error',
				message: `EnvironmentPlugin needs the environment variable ${name}, which is not set.`,
				remedies: ['Set it, or give it a default.'],
				...place,
			});
		}
	}
}

export function translateDotenv(options: unknown, place: Place, to: Translation): void {
	checkKeys(to, "dotenv-webpack's option ", options, [
		'path',
		'systemvars',
		'silent',
		'safe',
		'allowEmptyValues',
		'ignoreStub',
	]);
	const { path, systemvars } = fieldsOf(options);
	const file = resolve(to.root, textOf(path) ?? '.env');
	const values = {
		...(isFile(file) && parseEnv(readFileSync(file, 'utf8'))),
		...(systemvars ? process.env : {}),
	};
	defineVariables(
		Object.fromEntries(Object.entries(values).filter(([name]) => /^\w+$/.test(name))),
		place,
		to,
	);
	// The plugin does this too, so that reading a variable that is not set does not throw.
	to.config.settings.define['process.env'] ??= '{}';
}
