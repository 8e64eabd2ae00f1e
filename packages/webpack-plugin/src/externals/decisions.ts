import type { ExternalResolution, Resolution } from '@wp-assets/core';

/**
 * What the core has said about each request. It outlives a compilation, because a bundler that
 * rebuilds from its cache does not ask again.
 */
export class Decisions {
	readonly #byImporter = new Map<string, Map<string | undefined, ExternalResolution>>();
	readonly #latest = new Map<string, ExternalResolution>();

	record(request: string, importer: string | undefined, resolution: Resolution): void {
		if (resolution.type === 'bundle') return;
		const byImporter = this.#byImporter.get(request) ?? new Map();
		this.#byImporter.set(request, byImporter.set(importer, resolution));
		this.#latest.set(request, resolution);
	}

	find(request: string, importer: string | undefined): ExternalResolution | undefined {
		return this.#byImporter.get(request)?.get(importer) ?? this.#latest.get(request);
	}

	handleOf(request: string): string | undefined {
		const resolution = this.#latest.get(request);
		return resolution?.type === 'global' ? resolution.handle : undefined;
	}
}

const decisions = new WeakMap<object, Decisions>();

/** Instances of the plugin on one compiler share them. */
export function decisionsOf(compiler: object): Decisions {
	const found = decisions.get(compiler) ?? new Decisions();
	decisions.set(compiler, found);
	return found;
}
