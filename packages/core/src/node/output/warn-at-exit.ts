// No build can know whether another is still to come, so what none has made is said when the process ends.
import { type Finding, formatFinding } from '../../base/finding';
import { annotate } from '../annotations';

const checks = new Map<object, { root: string; check: () => Finding[] }>();

/** A later check under the same key replaces the earlier. */
export function warnAtExit(key: object, root: string, check: () => Finding[]): void {
	if (checks.size === 0) process.once('exit', warn);
	checks.set(key, { root, check });
}

function warn(exitCode: number): void {
	// After a failure, missing files are no news.
	if (exitCode !== 0) return;
	for (const { root, check } of checks.values()) {
		const findings = check();
		for (const finding of findings) console.warn(`[wp-assets] warning ${formatFinding(finding)}`);
		annotate(findings, root);
	}
}
