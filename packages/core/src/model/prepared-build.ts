import type { Finding } from '../base/finding';
import type { BuildRecord } from './build-record';
import type { OutputFile } from './chunk-graph';
import type { Report } from './report';

/**
 * Each takes longer than the one before. An `outline` has the handles and releases, but leaves empty who imports
 * what. `imports` has that, and `contents` also what is in each entry.
 */
export type ReportDetail = 'outline' | 'imports' | 'contents';

/** A build that has been checked. Nothing of it is written yet. */
export interface PreparedBuild {
	findings: Finding[];
	record: BuildRecord;
	/** Its asset files, and the project-wide files over these records, which are oldest first. */
	render: (records: BuildRecord[]) => OutputFile[];
	/** Files of earlier builds that no record may list, to be removed. Relative to the output folder. */
	stale: (records: BuildRecord[]) => string[];
	/** About what its files name and none of these builds has made. For when no build is to follow. */
	findUnbuilt: (records: BuildRecord[]) => Finding[];
	report: (detail: ReportDetail) => Report;
}
