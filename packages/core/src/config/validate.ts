import { type Finding, show } from '../base/finding';
import { isRecord } from '../base/shapes';
import { closest } from '../base/suggest';
import type { Options } from '../model/options';
import { type Rule, RULES } from './option-rules';

export interface OptionSource {
	/** What stands before an option's name where the user wrote it, such as `wpAssets.`. */
	prefix?: string;
	file?: string;
	/** Subclasses of the webpack plugin keep options of their own among ours. */
	allowUnknown?: boolean;
}

const rules = new Map<string, Rule>(Object.entries(RULES));

/** In DEWP an explicit `undefined` replaces the default, which changes the outcome for these. */
const UNDEFINED_IS_A_VALUE = new Set(['useDefaults', 'outputFormat']);

/** The usable options among `input`, and every problem with the rest. */
export function validateOptions(
	input: unknown,
	{ prefix = '', file, allowUnknown }: OptionSource,
): { options: Options; findings: Finding[] } {
	const options: Record<string, unknown> = {};
	const findings: Finding[] = [];
	const report = (finding: Finding) => findings.push(file ? { ...finding, file } : finding);

	if (input !== undefined && input !== null && !isRecord(input)) {
		report({
			code: 'invalid-option',
			severity: 'error',
			message: `${prefix.slice(0, -1) || 'The options'} cannot be ${show(input)}.`,
			remedies: ['Use an object, such as { "wordpress": "6.6" }.'],
		});
	}

	for (const [key, value] of Object.entries(isRecord(input) ? input : {})) {
		const name = prefix + key;
		const rule = rules.get(key);
		if (!rule) {
			// For editors.
			if (key === '$schema' && typeof value === 'string') continue;
			const meant = closest(key, rules.keys());
			if (allowUnknown && !meant) continue;
			report({
				code: 'unknown-option',
				severity: 'warning',
				message: `There is no option ${name}, so it has no effect.`,
				remedies: [meant ? `Did you mean ${meant}?` : 'Remove it.'],
			});
		} else if (value === undefined && !(allowUnknown && UNDEFINED_IS_A_VALUE.has(key))) {
			continue;
		} else if (rule.accepts(value)) {
			options[key] = value;
		} else if (rule.coerce) {
			options[key] = rule.coerce(value);
			const outcome = options[key] === undefined ? 'ignored' : `read as ${show(options[key])}`;
			report({
				code: 'coerced-option',
				severity: 'warning',
				message: `The option ${name} is ${show(value)}, which is ${outcome}.`,
				remedies: [`Set it to ${rule.expected}.`],
			});
		} else {
			refuse(name, value, rule).forEach(report);
		}
	}
	return { options, findings };
}

function refuse(name: string, value: unknown, { expected, each }: Rule): Finding[] {
	const ofValues = Object.entries(isRecord(value) ? value : {}).flatMap(([key, item]) =>
		each && !each.accepts(item) ? refuse(`${name}[${show(key)}]`, item, each) : [],
	);
	if (ofValues.length > 0) return ofValues;
	return [
		{
			code: 'invalid-option',
			severity: 'error',
			message: `The option ${name} cannot be ${show(value)}.`,
			remedies: [`Set it to ${expected}.`],
		},
	];
}
