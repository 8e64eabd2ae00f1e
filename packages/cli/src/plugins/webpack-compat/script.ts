import type { Finding } from '@wp-assets/core';
import { applyEdits, type Edit } from '@wp-assets/core/adapter';
import { isInstalled, type Node, type Path, scopeOf, walk } from '@wp-assets/core/internal';
import type { BuildSettings } from '../../config/settings';
import { display } from '../../paths';
import { dottedName } from './syntax';

/** What a job's scripts are read with. */
export interface Reading {
	root: string;
	settings: BuildSettings;
	/** The command's own replacements, with the project's laid over them. */
	define: Record<string, string>;
	extensions: string[];
	hasTsconfig: boolean;
}

/** One thing that webpack or Babel reads in another way than esbuild. */
export interface Form {
	/** Texts of which esbuild leaves one in the output, minified or not. Unset, it leaves no sign. */
	traces?: string[];
	/** Whether the project's settings call for it. */
	isOn?(reading: Reading): boolean;
	/** Whether such a file can have the form at all. */
	appliesTo?(path: string): boolean;
	/** A cheap test that every script with the form passes, and few others. */
	mayBeIn(code: string, reading: Reading): boolean;
	rewrite(script: Script): void;
}

/** A parsed script, and the edits to it. Its lines stay where they were, for messages and source maps. */
export class Script {
	readonly findings: Finding[] = [];
	/** The requests that the edits add, and that the script can do without by staying as it was. */
	readonly optionalRequests: string[] = [];
	readonly file: string;
	readonly code: string;
	readonly program: Extract<Node, { type: 'Program' }>;
	readonly reading: Reading;
	/** Every node, each before its children. */
	readonly paths: Path[];
	readonly #edits: Edit[] = [];
	readonly #appended = new Set<string>();

	constructor(file: string, code: string, program: Script['program'], reading: Reading) {
		this.file = file;
		this.code = code;
		this.program = program;
		this.reading = reading;
		this.paths = [...walk(program)];
	}

	/** Whether nothing in the script declares `name` at this place. */
	isFree(path: Path, name: string): boolean {
		const scope = scopeOf(path, name);
		return !scope || (name === 'require' && this.takesRequire(scope));
	}

	/** Whether this is a callback to which webpack hands its own `require`. */
	takesRequire(path: Path): boolean {
		const call = path.parent?.node;
		if (path.key !== 'arguments' || call?.type !== 'CallExpression' || !path.parent) return false;
		const callee = dottedName(call.callee);
		if (callee === 'require.ensure') return this.isFree(path.parent, 'require');
		return callee === 'define' && this.isFree(path.parent, 'define');
	}

	textOf({ start, end }: Node): string {
		return this.code.slice(start ?? 0, end ?? 0);
	}

	/** The line breaks of the old text go before a closing bracket that ends the new, or else after it. */
	replace(range: { start?: number | null; end?: number | null }, text: string): void {
		const [start, end] = [range.start ?? 0, range.end ?? 0];
		const isTaken = this.#edits.some((edit) => edit.start < end && start < edit.end);
		if (isTaken) return;
		const breaks = this.code.slice(start, end).replace(/[^\n]/g, '');
		this.#edits.push({ start, end, text: text.replace(/[)}]?$/, (last) => breaks + last) });
	}

	insert(at: number | null | undefined, text: string): void {
		this.replace({ start: at, end: at }, text);
	}

	/** Adds a hoisted declaration, once. */
	append(declaration: string): void {
		this.#appended.add(declaration);
	}

	placeOf({ loc }: Node): Pick<Finding, 'file' | 'line' | 'column'> {
		const file = display(this.reading.root, this.file);
		return { file, line: loc?.start.line, column: loc?.start.column };
	}

	/** Reports a form that cannot be built. A package may never run it, and its user cannot fix it. */
	refuse(node: Node, message: string, remedy: string): void {
		const severity = isInstalled(this.file) ? 'warning' : 'error';
		const place = this.placeOf(node);
		this.findings.push({ code: 'webpack-only', severity, message, remedies: [remedy], ...place });
	}

	toString(): string {
		return [applyEdits({ code: this.code }, this.#edits).code, ...this.#appended].join('\n;');
	}
}
