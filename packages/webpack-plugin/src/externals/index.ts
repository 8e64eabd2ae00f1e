import { WpAssetsError } from '@wp-assets/core';
import type { External, ExternalCallback, ExternalRequest } from '../members';
import { needsDefaultShim } from '../quirks/default-import';
import type { Session } from '../session';
import { externalFor } from './external-value';

const PACKAGE_NAME = /^(?:@[\w-]+\/)?[\w-]+(?:\/[\w-]+)*$/;

export function externalize(data: ExternalRequest, callback: ExternalCallback, session: Session) {
	let external: External | undefined;
	try {
		external = decide(data, session);
	} catch (error) {
		return callback(error as Error);
	}
	return external ? callback(null, ...external) : callback();
}

function decide({ request = '', contextInfo }: ExternalRequest, session: Session) {
	const importer = contextInfo?.issuer || undefined;
	const project = session.compiler ? session.tryProject() : session.project();
	if (project instanceof WpAssetsError) {
		// The build fails with that one error, which a "not found" for each package would bury.
		return importer && PACKAGE_NAME.test(request) ? (['undefined', 'var'] as External) : undefined;
	}

	if (!project.candidates.test(request)) return undefined;
	const kind = session.kindOf(project);
	const resolution = project.resolve(request, { kind, importer });
	session.decisions.record(request, importer, resolution);
	if (resolution.type === 'bundle') return undefined;
	if (session.compiler && needsDefaultShim(project, request, resolution, { kind, importer }))
		return undefined;

	session.plugin.externalizedDeps.add(request);
	return externalFor(request, resolution, kind, session);
}
