// What React code needs and a site may lack.
import type { Host } from '../../base/host';
import { JSX_RUNTIME } from '../../stages/check/availability';
import { type PhpSection, RUNTIME_FOLDER } from './php-section';
import type { RegisteredRecord } from './record';

const JSX_FILE = 'jsx-runtime.js';

export const jsxRuntimeSection: PhpSection = {
	name: 'jsx-runtime',
	files: [JSX_FILE],
	data({ records, fallbacks, runtime }) {
		const early = [...records, ...fallbacks].filter(
			({ features }) => features.register.lacksJsxRuntime,
		);
		if (filesNeeding(early, (handle) => handle === JSX_RUNTIME).length === 0) return undefined;
		return {
			file: `${RUNTIME_FOLDER}/${JSX_FILE}`,
			version: runtime.hash([runtime.readRuntime(JSX_FILE)]),
		};
	},
};

export const hotSection: PhpSection = {
	name: 'hot',
	data({ records }) {
		const files = filesNeeding(records, (handle) => handle.startsWith('wp-react-refresh-'));
		return files.length > 0 ? files : undefined;
	},
};

/** The handles that an earlier build's build.php supplies from an output folder. */
export function runtimesBuiltInto(outputDir: string, host: Host): string[] {
	return host.exists(`${outputDir}/${RUNTIME_FOLDER}/${JSX_FILE}`) ? [JSX_RUNTIME] : [];
}

function filesNeeding(
	records: RegisteredRecord[],
	isWanted: (handle: string) => boolean,
): string[] {
	return records.flatMap(({ scripts }) =>
		scripts.filter(({ handles }) => handles.some(isWanted)).map(({ file }) => file),
	);
}
