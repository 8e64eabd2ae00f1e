import { type Finding, formatFinding, WpAssetsError } from '@wp-assets/core';
import type { PartialMessage } from 'esbuild';

interface Messages {
	errors: PartialMessage[];
	warnings: PartialMessage[];
}

export function toMessages(findings: Finding[]): Messages {
	const of = (severity: Finding['severity']) =>
		findings.filter((finding) => finding.severity === severity).map(toMessage);
	return { errors: of('error'), warnings: of('warning') };
}

function toMessage(finding: Finding): PartialMessage {
	const { code, file, line, column } = finding;
	return {
		id: code,
		text: formatFinding(finding),
		location: file && line ? { file, line, column } : undefined,
		detail: finding,
	};
}

/** Bad input becomes errors of esbuild's own. Thrown, it would read like a crash of the plugin. */
export async function catchFindings<T>(run: () => T | Promise<T>): Promise<T | Messages> {
	try {
		return await run();
	} catch (error) {
		if (error instanceof WpAssetsError) return toMessages(error.findings);
		throw error;
	}
}
