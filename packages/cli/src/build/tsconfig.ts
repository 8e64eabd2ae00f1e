// The project's `paths` apply. What it sets for the type checker does not, as Babel never read that.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from '@wp-assets/core';
import type { Compat } from '../config/settings';
import { readSource } from '../plugins/encoding';
import { compatWarning } from './compat-warning';

const AS_BABEL = {
	jsxImportSource: 'react',
	useDefineForClassFields: true,
	verbatimModuleSyntax: false,
	preserveValueImports: false,
	importsNotUsedAsValues: 'remove',
};

export function findTsconfig(root: string): string | undefined {
	return ['tsconfig.json', 'jsconfig.json'].find((name) => existsSync(join(root, name)));
}

/** For esbuild's `tsconfigRaw`. */
export function typeScriptConfig(root: string, compat: Compat): string {
	const file = findTsconfig(root);
	const compilerOptions = { jsx: 'react-jsx', alwaysStrict: false, ...(compat && AS_BABEL) };
	const source = file && readSource(join(root, file), root);
	if (!source || !source.isDecoded)
		return JSON.stringify({ extends: file && `./${file}`, compilerOptions });

	// esbuild cannot read the file, so it gets the text. That may have comments, and so is not parsed.
	const overruled = new RegExp(`"(?=(?:${Object.keys(compilerOptions).join('|')})"\\s*:)`, 'g');
	const members = JSON.stringify(compilerOptions).slice(1, -1);
	return source.text
		.replace(overruled, '"_')
		.replace(/"compilerOptions"\s*:\s*\{/, `$&${members},`);
}

/** The warning for a `jsxImportSource` that inferred `compat` sets aside. */
export function findIgnoredJsxSource(root: string, compat: Compat): Finding[] {
	const file = compat === 'inferred' && findTsconfig(root);
	if (!file) return [];
	const lines = readSource(join(root, file), root).text.split('\n');
	const line =
		lines.findIndex((text) => /^[^/]*"jsxImportSource"\s*:\s*"(?!react")/.test(text)) + 1;
	return line > 0 ? compatWarning(compat, 'ignoring jsxImportSource', { file, line }) : [];
}
