// No build can know whether another is still to come, so what none has made is said when the process ends.
import { type Finding, formatFinding } from '../../base/finding';

const checks = new Map<object, () => Finding[]>();

/** A later check under the same key replaces the earlier. */
export function warnAtExit(key: object, check: () => Finding[]): void {
	if (checks.size === 0) process.once('exit', warn);
	checks.set(key, check);
}

function warn(exitCode: number): void {
	// After a failure, missing files are no news.
	if (exitCode !== 0) return;
	for (const check of checks.values()) {
		for (const finding of check()) console.warn(`[wp-assets] warning ${formatFinding(finding)}`);
	}
}
