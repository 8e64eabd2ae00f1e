// Posts store values such as class names and image URLs. Whoever built with wp-scripts needs its
// values, and whoever built with an earlier wp-assets needs ours, so a guess is never left silent.
import type { Finding } from '@wp-assets/core';
import type { Compat } from '../config/settings';

const CODE = 'compat-inferred';

/**
 * The warning for a value that differs from our own because of `compat`, unless the project has
 * declared that. `value` is what it is, such as "the URL of this image".
 */
export function compatWarning(
	compat: Compat,
	value: string,
	place: Pick<Finding, 'file' | 'line'>,
): Finding[] {
	if (compat !== 'inferred') return [];
	return [
		{
			code: CODE,
			severity: 'warning',
			message: `The project names @wordpress/scripts, so this build follows it in ${value}. Saved posts may depend on that.`,
			remedies: [
				'If your posts were saved under wp-scripts, add "wpAssets": { "compat": "wp-scripts" } to package.json.',
				'If they were saved under an earlier wp-assets, add "wpAssets": { "compat": false }.',
			],
			...place,
		},
	];
}

export function isCompatWarning({ code }: Finding): boolean {
	return code === CODE;
}

/** One choice settles all of these warnings, so the first stands for the rest. */
export function foldCompatWarnings(findings: Finding[]): Finding[] {
	const keyOf = ({ file, line = 0, message }: Finding) => `${file} ${line} ${message}`;
	const all = findings
		.filter(isCompatWarning)
		.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b), 'en', { numeric: true }));
	const [first] = all;
	if (!first) return findings;
	const files = new Set(all.flatMap(({ file, alsoIn = [] }) => [file ?? [], alsoIn].flat()));
	const alsoIn = [...files].filter((file) => file !== first.file).sort();
	return [
		...findings.filter((finding) => !isCompatWarning(finding)),
		{ ...first, ...(alsoIn.length > 0 && { alsoIn }) },
	];
}
