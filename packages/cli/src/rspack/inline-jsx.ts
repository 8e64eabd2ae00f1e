// For a release without `react-jsx-runtime`, the core puts a small runtime into each entry. The command
// compiles the project's own JSX, so it can call WordPress's React directly and spare those bytes.
import type { ChunkGraph, Options, Project } from '@wp-assets/core';
import { openProject } from '@wp-assets/core/node';
import type { Jsx } from '../loaders/loader';

const FACTORY = 'globalThis.React.createElement';
export const GLOBAL_JSX: Jsx = {
	runtime: 'classic',
	pragma: FACTORY,
	pragmaFrag: 'globalThis.React.Fragment',
};

/** Whether a project with these options would get that small runtime. */
export function inlinesJsx(root: string, options: Options): boolean {
	const runtime = openProject(root, options).resolve('react/jsx-runtime', { kind: 'script' });
	return runtime.type === 'global' && runtime.handle === 'react';
}

/** No import tells the adapter that such a chunk needs React. */
export function listReact({ chunks, kind }: ChunkGraph, project: Pick<Project, 'resolve'>): void {
	for (const { script, externals } of chunks) {
		const resolution =
			Buffer.from(script?.content ?? '').includes(FACTORY) && project.resolve('react', { kind });
		if (resolution && resolution.type === 'global')
			externals.push({ request: 'react', resolution, lazy: false, names: ['createElement'] });
	}
}
