// What React code needs and a site may lack.
import type { Host } from '../../base/host';
import { readSupportedReleases } from '../../config/supported-releases';
import { releasesWith } from '../../releases/releases';
import { JSX_RUNTIME } from '../../stages/check/availability';
import type { Contribution } from '../../stages/emit/collector';
import { type PhpSection, RUNTIME_FOLDER } from './php-section';

const JSX_FILE = 'jsx-runtime.js';

export const jsxRuntimeSection: PhpSection = {
	name: 'jsx-runtime',
	files: [JSX_FILE],
	data({ builds, fallbacks, context: { host } }) {
		const early = [...builds, ...fallbacks].filter(supportsReleasesWithoutJsx);
		if (filesNeeding(early, (handle) => handle === JSX_RUNTIME).length === 0) return undefined;
		return {
			file: `${RUNTIME_FOLDER}/${JSX_FILE}`,
			version: host.hash([host.readRuntime(JSX_FILE)]),
		};
	},
};

export const hotSection: PhpSection = {
	name: 'hot',
	data({ builds }) {
		const files = filesNeeding(builds, (handle) => handle.startsWith('wp-react-refresh-'));
		return files.length > 0 ? files : undefined;
	},
};

/** The handles that an earlier build's build.php supplies from an output folder. */
export function runtimesBuiltInto(outputDir: string, host: Host): string[] {
	return host.exists(`${outputDir}/${RUNTIME_FOLDER}/${JSX_FILE}`) ? [JSX_RUNTIME] : [];
}

function supportsReleasesWithoutJsx(build: Contribution): boolean {
	const having = releasesWith({ type: 'script', id: JSX_RUNTIME });
	return readSupportedReleases(build).releases.some((release) => !having.includes(release));
}

function filesNeeding(builds: Contribution[], isWanted: (handle: string) => boolean): string[] {
	return builds.flatMap(({ scripts }) =>
		scripts.filter(({ handles }) => handles.some(isWanted)).map(({ file }) => file),
	);
}
