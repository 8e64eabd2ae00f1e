import type { Finding } from '@wp-assets/core';
import { parse } from '@wp-assets/core/internal';
import { amd } from './forms/amd';
import { calledNamespaces } from './forms/called-namespaces';
import { classFields } from './forms/class-fields';
import { freeNames } from './forms/free-names';
import { jsxText } from './forms/jsx-text';
import { newUrl } from './forms/new-url';
import { requireContext } from './forms/require-context';
import { requireMembers } from './forms/require-members';
import { templateRequests } from './forms/template-requests';
import { type Form, type Reading, Script } from './script';

const FORMS: Form[] = [
	requireContext,
	requireMembers,
	templateRequests,
	newUrl,
	amd,
	calledNamespaces,
	freeNames,
	jsxText,
	classFields,
];

export function formsFor(reading: Reading): Form[] {
	return FORMS.filter((form) => form.isOn?.(reading) ?? true);
}

export interface Rewritten {
	code: string;
	findings: Finding[];
	optionalRequests: string[];
}

/** The script as esbuild must read it to do what wp-scripts does. Few scripts get as far as the parser. */
export function rewrite(file: string, code: string, reading: Reading, forms: Form[]): Rewritten {
	const found = forms.filter(
		(form) => (form.appliesTo?.(file) ?? true) && form.mayBeIn(code, reading),
	);
	const program =
		found.length > 0 ? parse(code, file, { attachComment: true })?.program : undefined;
	if (!program) return { code, findings: [], optionalRequests: [] };

	const script = new Script(file, code, program, reading);
	for (const form of found) form.rewrite(script);
	const { findings, optionalRequests } = script;
	return { code: script.toString(), findings, optionalRequests };
}
