// With no `jsx` setting, esbuild compiles JSX to `React.createElement`, and imports nothing.
import type { Chunk, ChunkGraph, Finding, Project } from '@wp-assets/core';
import { textOf } from '@wp-assets/core/adapter';

const CALL = /(?<![\w$.])React\.createElement\(/;
/** Any way in which code that is not minified may come by a `React` of its own. */
const DECLARATION = /(?<![\w$.])React(?:\s*[=,)}]|\s+from\b)/;

/** Has a classic script that reads the global `React` depend on it. A module cannot, and gets a warning. */
export function provideReact({ kind, chunks }: ChunkGraph, project: Project): Finding[] {
	const readsGlobal = ({ script }: Chunk) => {
		const code = script ? textOf(script) : '';
		return CALL.test(code) && !DECLARATION.test(code);
	};
	return chunks.filter(readsGlobal).flatMap((chunk): Finding[] => {
		const resolution = project.resolve('react', { kind, lazy: false });
		if (kind !== 'library' && resolution.type === 'global' && !resolution.flaw) {
			chunk.externals.push({ request: 'react', resolution, lazy: false });
			return [];
		}
		return [
			{
				code: 'unbound-react',
				severity: 'warning',
				message: `${chunk.script?.path} calls React.createElement, as JSX does without a jsx setting, and nothing gives it React.`,
				remedies: ['Set jsx: "automatic".'],
			},
		];
	});
}
