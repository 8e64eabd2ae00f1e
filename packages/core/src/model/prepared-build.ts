import type { Finding } from '../base/finding';
import type { BuildRecord } from './build-record';
import type { OutputFile } from './chunk-graph';
import type { Report } from './report';

/** A build that has been checked. Nothing of it is written yet. */
export interface PreparedBuild {
	findings: Finding[];
	record: BuildRecord;
	/** Its asset files, and the project-wide files over these records, which are oldest first. */
	render: (records: BuildRecord[]) => OutputFile[];
	/** About what its files name and none of these builds has made. For when no build is to follow. */
	findUnbuilt: (records: BuildRecord[]) => Finding[];
	/** What is in the entries takes time to work out, and is there only if `isWeighed`. */
	report: (isWeighed?: boolean) => Report;
}
