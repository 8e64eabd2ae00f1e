// To webpack, an import of a name that is not exported is a warning and `undefined`. esbuild fails.
import type { Finding } from '@wp-assets/core';
import { literalText, type Node } from '@wp-assets/core/internal';
import type { Message } from 'esbuild';
import type { Form, Script } from '../script';
import { dottedName } from '../syntax';

export interface MissingExport {
	name: string;
	/** Of the import. */
	line: number;
	/** The file that lacks it. */
	from: string;
}

type Declaration = Extract<Node, { type: 'ImportDeclaration' | 'ExportNamedDeclaration' }>;
type Specifier = Declaration['specifiers'][number];

export function missingExportIn({ text, location }: Message): MissingExport | undefined {
	const [, from, name] = /^No matching export in "(.+)" for import "(.+)"$/.exec(text) ?? [];
	return from && name && location ? { name, from, line: location.line } : undefined;
}

/** Takes these names out of a script's imports, and declares them instead. */
export function withoutExports(missing: MissingExport[]): Form {
	return {
		mayBeIn: () => missing.length > 0,
		rewrite(script) {
			for (const node of script.program.body) {
				if (node.type === 'ImportDeclaration' || node.type === 'ExportNamedDeclaration')
					dropMissing(node, missing, script);
			}
		},
	};
}

function dropMissing(declaration: Declaration, missing: MissingExport[], script: Script): void {
	const { source } = declaration;
	const specifiers: Specifier[] = declaration.specifiers;
	const faultOf = (specifier: Specifier) =>
		missing.find(
			({ name, line }) => name === importedName(specifier) && line === specifier.loc?.start.line,
		);
	if (!source || !specifiers.some(faultOf)) return;

	const from = script.textOf(source);
	const keyword = declaration.type === 'ImportDeclaration' ? 'import' : 'export';
	const statements = specifiers.map((specifier) => {
		const fault = faultOf(specifier);
		if (!fault) {
			const text = script.textOf(specifier);
			const hasBraces = /^(?:Import|Export)Specifier$/.test(specifier.type);
			return `${keyword} ${hasBraces ? `{ ${text} }` : text} from ${from};`;
		}
		script.findings.push({ ...warningFor(fault), ...script.placeOf(specifier) });
		if (!('exported' in specifier)) return `var ${specifier.local.name};`;
		const variable = `__wpAssetsMissing${specifier.start}`;
		return `var ${variable}; export { ${variable} as ${script.textOf(specifier.exported)} };`;
	});
	// The file must still run. Of a bare import esbuild would warn where there is nothing to run.
	const whole = `__wpAssetsRun${declaration.start}`;
	script.replace(
		declaration,
		[`import * as ${whole} from ${from}; ${whole};`, ...statements].join(' '),
	);
}

function importedName(specifier: Specifier): string | undefined {
	if (specifier.type === 'ImportDefaultSpecifier') return 'default';
	if (specifier.type !== 'ImportSpecifier' && specifier.type !== 'ExportSpecifier')
		return undefined;
	const name = 'imported' in specifier ? specifier.imported : specifier.local;
	return literalText(name) ?? dottedName(name);
}

function warningFor({ name, from }: MissingExport): Finding {
	return {
		code: 'import-is-undefined',
		severity: 'warning',
		message: `${from} does not export "${name}", so it is undefined here.`,
		remedies: ['Export it there, or fix or remove the import.'],
	};
}
