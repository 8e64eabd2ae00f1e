// What React code needs and a site may lack.
import { JSX_RUNTIME } from '../check/availability';
import type { Contribution } from '../emit/collector';
import { type Part, RUNTIME_FOLDER } from './part';

const JSX_FILE = 'jsx-runtime.js';

export const jsxRuntimePart: Part = {
	name: 'jsx-runtime',
	files: [JSX_FILE],
	data({ builds, fallbacks, context: { host } }) {
		if (filesNeeding([...builds, ...fallbacks], (handle) => handle === JSX_RUNTIME).length === 0)
			return undefined;
		return {
			file: `${RUNTIME_FOLDER}/${JSX_FILE}`,
			version: host.hash([host.readRuntime(JSX_FILE)]),
		};
	},
};

export const hotPart: Part = {
	name: 'hot',
	data({ builds }) {
		const files = filesNeeding(builds, (handle) => handle.startsWith('wp-react-refresh-'));
		return files.length > 0 ? files : undefined;
	},
};

function filesNeeding(builds: Contribution[], isWanted: (handle: string) => boolean): string[] {
	return builds.flatMap(({ scripts }) =>
		scripts.filter(({ handles }) => handles.some(isWanted)).map(({ file }) => file),
	);
}
