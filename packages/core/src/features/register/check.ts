import type { Finding } from '../../base/finding';
import { type BuildRecord, inStableOrder } from '../../model/build-record';
import { registerModules } from './modules';
import { isRegistered, type RegisteredRecord } from './record';
import { findLostRegistrations } from './registrations';
import { registerScripts } from './scripts';
import { registerStyles } from './styles';

/** The handles of this build that WordPress could not use. */
export function checkHandles(build: RegisteredRecord, records: BuildRecord[]): Finding[] {
	const sorts = [
		['script handle', registerScripts],
		['module id', registerModules],
		['style handle', registerStyles],
	] as const;
	const findings = sorts.flatMap(([sort, register]) => {
		const own = new Set(register([build]).map(([handle]) => handle));
		const rivals = register(inStableOrder(records).filter(isRegistered)).filter(([handle]) =>
			own.has(handle),
		);
		return findLostRegistrations(rivals, sort);
	});

	const [cut] = [...registerScripts([build]), ...registerStyles([build])].filter(([handle]) =>
		handle.includes('?'),
	);
	if (cut) {
		findings.push({
			code: 'unusable-handle',
			severity: 'warning',
			message: `The handle "${cut[0]}" cannot be enqueued: WordPress cuts a handle off at "?".`,
			remedies: ['Take the "?" out of handlePrefix or the name of the entry.'],
		});
	}
	return findings;
}
