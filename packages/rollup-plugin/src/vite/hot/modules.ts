// What is known of the modules that the server has transformed, and how each is to be transformed.
import type { Kind, Project, Resolution } from '@wp-assets/core';
import { Externals } from '../../externals/index';
import { SCHEME, type Served } from '../dev-server';
import { KINDS } from './entries';

const EXTERNAL = new RegExp(`(\\bimport\\(\\s*)?["'\`]${SCHEME}([^"'\`]+)["'\`]`, 'g');
/** A line of the script that Vite makes of a stylesheet. */
const CSS = /^const __vite__css = (".*")$/m;

export interface ModuleFacts {
	/** Its imports of what WordPress provides. */
	uses: { request: string; lazy: boolean }[];
	/** Set for a stylesheet. */
	css?: string;
}

/** All are known by their ids. */
export class Modules implements Served {
	readonly externals: Externals;
	readonly facts = new Map<string, ModuleFacts>();
	/** Those that no classic script reaches, and so import a package that has both forms. */
	ofModulesOnly = new Set<string>();
	/** The stylesheets that a script adds to the page itself, as it would after a build. */
	injected = new Set<string>();

	constructor(project: Project) {
		this.externals = new Externals(project, [...KINDS]);
	}

	/** Takes a module's code before its externals are bound. */
	note(id: string, code: string): ModuleFacts {
		const css = CSS.exec(code)?.[1];
		const facts: ModuleFacts = css
			? { uses: [], css: JSON.parse(css) }
			: {
					uses: [...code.matchAll(EXTERNAL)].map(([, call, request = '']) => ({
						request,
						lazy: call !== undefined,
					})),
				};
		this.facts.set(id, facts);
		return facts;
	}

	resolve(request: string, use: { importer: string; lazy: boolean }): Resolution | undefined {
		const kinds: Kind[] = this.ofModulesOnly.has(use.importer) ? KINDS.toReversed() : [...KINDS];
		for (const kind of kinds) {
			try {
				const answer = this.externals.project.resolve(request, { kind, ...use });
				if (answer.type !== 'bundle') return answer;
			} catch {
				// It is reported with the entries of this kind, should one of them reach the module.
			}
		}
		return undefined;
	}
}
