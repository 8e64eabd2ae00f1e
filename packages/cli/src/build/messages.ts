import { type Finding, WpAssetsError } from '@wp-assets/core';

/** The findings of what was thrown. Anything else is a fault of ours, and is thrown on. */
export function findingsOf(error: unknown): Finding[] {
	if (error instanceof WpAssetsError) return error.findings;
	// Such as a file that goes between being listed and being read.
	if (error instanceof Error && 'syscall' in error) {
		const remedies = ['Make sure that the file is there and readable.'];
		return [{ code: 'unreadable-file', severity: 'error', message: error.message, remedies }];
	}
	throw error;
}
