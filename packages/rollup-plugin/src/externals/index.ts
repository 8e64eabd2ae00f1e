// Rollup resolves once for all outputs, and before it knows their formats. So whatever WordPress
// provides is a plain external here, and each output binds it in its own way when it is rendered.
import {
	type ExternalResolution,
	type Finding,
	type Kind,
	type Project,
	type Resolution,
	WpAssetsError,
} from '@wp-assets/core';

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
	/** What must stop one kind of output, but no other. */
	readonly #objections = new Map<Kind, unknown>();
	/** The requests that a script reads although the bundler does not list them. */
	readonly strays = new Set<string>();

	constructor(
		readonly project: Project,
		/** The kinds that the outputs may turn out to have. */
		readonly kinds: Kind[],
	) {}

	get requests(): Iterable<string> {
		return this.#leftOut.keys();
	}

	/** Whether to leave a request out. If not, what to say should the bundler not find it. */
	decide(request: string, use: Use): { isExternal: boolean; ifMissing?: Finding } {
		// Rollup has hook filters only from 4.40.
		if (request.startsWith('\0') || !this.project.candidates.test(request))
			return { isExternal: false };
		const answer = this.#settle(request, use);
		if (answer.type === 'bundle') return { isExternal: false, ifMissing: answer.ifMissing };
		if (!this.#leftOut.has(request)) this.#leftOut.set(request, use.importer);
		return { isExternal: true };
	}

	/** One answer for all kinds. A kind that cannot live with it fails if it is ever output. */
	#settle(request: string, use: Use): Resolution {
		const answers: { kind: Kind; answer: Resolution }[] = [];
		let thrown: unknown;
		for (const kind of this.kinds) {
			try {
				answers.push({ kind, answer: this.project.resolve(request, { kind, ...use }) });
			} catch (error) {
				this.#object(kind, (thrown = error));
			}
		}

		// Where they differ, a callback has spoken, most likely for the output that is wanted.
		const { requestToExternal, requestToExternalModule } = this.project.settings;
		const weight = ({ kind, answer }: (typeof answers)[number]) => {
			if (answer.type !== 'bundle') return answer.declared === undefined ? 1 : 3;
			return (kind === 'module' ? requestToExternalModule : requestToExternal) ? 2 : 0;
		};
		const chosen = answers.toSorted((a, b) => weight(b) - weight(a))[0]?.answer;
		if (!chosen) throw thrown;
		for (const { kind, answer } of chosen.type === 'bundle' ? answers : []) {
			if (answer.type !== 'bundle') this.#object(kind, disagreement(request, kind));
		}
		return chosen;
	}

	#object(kind: Kind, error: unknown): void {
		if (!this.#objections.has(kind)) this.#objections.set(kind, error);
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
		throw disagreement(request, kind);
	}
}

function disagreement(request: string, kind: Kind): WpAssetsError {
	return new WpAssetsError([
		{
			code: 'mixed-kinds',
			severity: 'error',
			message: `The options bundle ${request} into one kind of output and leave it out of another, but it was resolved once for all.`,
			remedies: [
				`Give each kind of output a config of its own, and set kind: '${kind}' in this one.`,
			],
		},
	]);
}
