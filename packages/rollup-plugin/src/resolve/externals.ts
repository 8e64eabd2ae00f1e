// Rollup resolves once for all outputs, and before it knows their formats. So whatever WordPress
// provides is a plain external here, and each output binds it in its own way when it is rendered.
import type { ExternalResolution, Finding, Kind, Project, Resolution } from '@wp-assets/core';
import { fail } from '@wp-assets/core/internal';

/** Ends the id of a `require()`, which Rollup's CommonJS plugin turns into a default import. */
const REQUIRED = '?wp-assets-required';

export const REQUIRED_ID = /\?wp-assets-required$/;
export const requiredId = (request: string) => request + REQUIRED;
export const isRequired = (id: string) => id.endsWith(REQUIRED);
export const requestOf = (id: string) => (isRequired(id) ? id.slice(0, -REQUIRED.length) : id);

export interface Use {
	importer?: string;
	lazy: boolean;
}

/** What one run of a build leaves out. */
export class Externals {
	/** Each request that was left out, with one of its importers. */
	readonly #leftOut = new Map<string, string | undefined>();
	/** What a callback threw for one kind of output, while it had an answer for another. */
	readonly #objections = new Map<Kind, unknown>();

	constructor(
		readonly project: Project,
		/** The kinds that the outputs may turn out to have. */
		readonly kinds: Kind[],
	) {}

	/** Whether to leave a request out. If not, what to say should the bundler not find it. */
	decide(request: string, use: Use): { isExternal: boolean; ifMissing?: Finding } {
		// Rollup has hook filters only from 4.40.
		if (request.startsWith('\0') || !this.project.candidates.test(request))
			return { isExternal: false };
		const answers: Resolution[] = [];
		for (const kind of this.kinds) {
			try {
				const answer = this.project.resolve(request, { kind, ...use });
				if (answer.type === 'bundle') answers.push(answer);
				else return this.#leaveOut(request, use);
			} catch (error) {
				if (answers.length === 0 && kind === this.kinds.at(-1)) throw error;
				if (!this.#objections.has(kind)) this.#objections.set(kind, error);
			}
		}
		const [first] = answers;
		return { isExternal: false, ifMissing: first?.type === 'bundle' ? first.ifMissing : undefined };
	}

	#leaveOut(request: string, { importer }: Use) {
		if (!this.#leftOut.has(request)) this.#leftOut.set(request, importer);
		return { isExternal: true };
	}

	raiseObjection(kind: Kind): void {
		if (this.#objections.has(kind)) throw this.#objections.get(kind);
	}

	/** What an external id is in one kind of output. `undefined` for one of the user's own. */
	bind(id: string, kind: Kind, use: Use = { lazy: false }): ExternalResolution | undefined {
		const request = requestOf(id);
		if (!this.project.candidates.test(request)) return undefined;
		const importer = use.importer ?? this.#leftOut.get(request);
		const resolution = this.project.resolve(request, { kind, importer, lazy: use.lazy });
		if (resolution.type !== 'bundle') return resolution;
		if (!this.#leftOut.has(request) || this.kinds.every((other) => other === kind))
			return undefined;
		return fail({
			code: 'kind-unknown',
			message: `${request} is to be bundled into a ${kind} and left out of other output, and one build cannot do both.`,
			remedies: [
				`Build each kind of output with a config of its own, and set kind: '${kind}' in this one.`,
			],
		});
	}
}
