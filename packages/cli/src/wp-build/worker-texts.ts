import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import type { RuleSetRule } from '@rspack/core';
import { toRequest } from '../config/build-config';
import { functionLoader } from '../loaders/loader';

const QUERY = '?wp-assets-worker=';

/** Lets a job import what is made from workers before any of it is on disk. */
export class WorkerTexts {
	/** By the path that is imported. A request must name a file that exists, which is `source`. */
	readonly #modules = new Map<string, { source: string; code: string }>();

	add(path: string, source: string, code: string): void {
		this.#modules.set(path, { source, code });
	}

	get hash(): string {
		return createHash('sha256')
			.update(JSON.stringify([...this.#modules]))
			.digest('hex');
	}

	get rule(): RuleSetRule {
		const all = [...this.#modules.values()];
		const loader = functionLoader(function () {
			return all[Number(this.resourceQuery.slice(QUERY.length))]?.code;
		});
		// After any loader of a webpack config, which takes the module for the worker's source.
		return { resourceQuery: new RegExp(`^\\${QUERY}`), enforce: 'post', use: [loader] };
	}

	requestFor(request: string, folder: string): string | undefined {
		const path = resolve(folder, request.replace(/(?<=worker-code)(?:\.js)?$/, '.ts'));
		const found = this.#modules.get(path);
		return found && toRequest(found.source) + QUERY + [...this.#modules.keys()].indexOf(path);
	}
}
