import type { Configuration } from '../../config/configuration';
import { type BuildRecord, withFeature } from '../../model/build-record';
import type { Feature } from '../../stages/context';
import { registerFiles } from './build-php';
import { checkHandles } from './check';
import type { PhpSection } from './php-section';
import { isRegistered, registerData } from './record';
import { checkIsRequired } from './required';

/** The option `register`. `sections` are those of build.php, in the order in which PHP runs them. */
export function registerFeature(config: Configuration, sections: PhpSection[]): Feature {
	const { settings, host } = config;
	const ownHandles = (records: BuildRecord[]) =>
		records.filter(isRegistered).flatMap(({ scripts }) => scripts.map(({ handle }) => handle));
	// A build without the option may take over an entry, which build.php must then stop listing.
	const files: Feature['files'] = ({ records }) =>
		records.some(isRegistered) ? registerFiles(records, sections, host) : [];
	if (!settings.register) return { ownHandles, files };

	return {
		ownHandles,
		// An entry goes without: WordPress skips `defer` and translations for a handle that it knows.
		namedScripts: ({ kind, scripts }) =>
			kind === 'script' ? scripts.filter(({ entry }) => entry === undefined) : [],
		record: (record, target, context) =>
			record.kind === 'library'
				? record
				: withFeature(record, 'register', registerData(target, context)),
		check(findings, { record, records, target }) {
			if (!isRegistered(record)) return findings;
			const isLayout = record.features.wpBuild !== undefined;
			return [
				...findings,
				...checkHandles(record, records),
				...checkIsRequired(target.outputDir, isLayout, config),
			];
		},
		files,
	};
}
