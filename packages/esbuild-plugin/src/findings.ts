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

/** The findings that a message was made from, if it is ours. */
export function findingsBehind({ detail, location }: PartialMessage): Finding[] | undefined {
	const findings =
		detail instanceof WpAssetsError ? detail.findings : isFinding(detail) ? [detail] : undefined;
	// esbuild knows which import a plugin failed on.
	const place = location && { file: location.file, line: location.line, column: location.column };
	return findings?.map((finding) => (finding.file ? finding : { ...finding, ...place }));
}

function isFinding(detail: unknown): detail is Finding {
	return typeof detail === 'object' && detail !== null && 'remedies' in detail;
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
