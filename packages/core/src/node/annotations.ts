// Findings as GitHub Actions' workflow commands, which it shows on the lines of a pull request.
import { resolve } from 'node:path';
import { type Finding, formatFinding } from '../base/finding';
import { isInside, relative, toPosix } from '../base/paths';
import { realPath } from './folders';

const printed = new Set<string>();

/**
 * Under GitHub Actions, prints each finding as an annotation, once in a process. The runner reads
 * standard error too, so standard output stays free for JSON or a bundle.
 */
export function annotate(findings: Finding[], root: string): void {
	const { GITHUB_ACTIONS, GITHUB_WORKSPACE } = process.env;
	if (GITHUB_ACTIONS !== 'true') return;
	const real = (folder: string) => toPosix(realPath(resolve(folder)) ?? resolve(folder));
	for (const finding of findings) {
		const line = toCommand(finding, real(root), real(GITHUB_WORKSPACE || '.'));
		// A command must start its line, and a bundler's progress may have left one open.
		if (!printed.has(line)) process.stderr.write(`\n${line}\n`);
		printed.add(line);
	}
}

function toCommand(finding: Finding, root: string, workspace: string): string {
	const { severity, code, file, line, column } = finding;
	const path = file ? toPosix(resolve(root, file)) : undefined;
	const isPlaced = path !== undefined && path !== workspace && isInside(workspace, path);
	const properties = Object.entries({
		...(isPlaced && { file: relative(workspace, path) }),
		...(isPlaced && line && { line, ...(column !== undefined && { col: column + 1 }) }),
		title: `wp-assets ${code}`,
	}).map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
	const text = formatFinding(isPlaced ? { ...finding, file: undefined } : finding);
	return `::${severity} ${properties.join(',')}::${escape(text, /[%\r\n]/g)}`;
}

/** The runner decodes only these signs. Any other control character could steer the log's terminal. */
function escape(text: string, signs: RegExp): string {
	return text.replace(signs, encodeURIComponent).replace(/[^\P{Cc}\t]/gu, '\uFFFD');
}
