import {
	type ExternalResolution,
	type GlobalResolution,
	type Glue,
	glueFor,
} from '@wp-assets/core';
import type { Node, Program } from 'estree';
import { findMentions, type Mention, spanOf, textOf } from './syntax';
import type MagicString from 'magic-string';

/** What a specifier in the code stands for. */
export interface Binding {
	request: string;
	resolution: ExternalResolution;
	/** Whether its default import stands for a `require()`. */
	isRequired?: boolean;
}

export type Bind = (specifier: string, lazy: boolean) => Binding | undefined;

/** A parsed script, and the edits to it. */
export class Rewriter {
	readonly text: MagicString;
	readonly #head: string[] = [];
	#mentions: Map<string, Mention[]> | undefined;
	#names = 0;

	constructor(
		code: string,
		readonly program: Program,
		private readonly bind: Bind,
	) {
		// Loaded here because most builds rewrite nothing.
		const Text: typeof MagicString = require('magic-string');
		this.text = new Text(code);
	}

	bindingOf(source: Node | undefined, lazy: boolean): Binding | undefined {
		const specifier = textOf(source);
		return specifier === undefined ? undefined : this.bind(specifier, lazy);
	}

	mentionsOf(name: string): Mention[] {
		return (this.#mentions ??= findMentions(this.program)).get(name) ?? [];
	}

	/** The bundler does not know that `window` is about to be used, so it lets a variable hide it. */
	glueOf(request: string, resolution: GlobalResolution): Glue {
		const glue = glueFor(request, resolution);
		const isHidden = this.mentionsOf('window').some(
			({ parent }) => !/^(?:Member|Unary)Expression$/.test(parent.type),
		);
		if (!isHidden) return glue;
		return {
			...glue,
			expression: glue.expression.replace(/(?<![\w$."])window(?=[.[])/g, 'globalThis.window'),
		};
	}

	newName(): string {
		return `__wp_${this.#names++}`;
	}

	replace(node: Node, code: string): void {
		this.text.update(...spanOf(node), code);
	}

	/** Adds a statement to the top, where imports take effect. */
	hoist(statement: string): void {
		this.#head.push(statement);
	}

	result(withMap: boolean) {
		const [first] = this.program.body;
		if (first && this.#head.length > 0)
			this.text.appendLeft(spanOf(first)[0], `${this.#head.join('\n')}\n`);
		if (!this.text.hasChanged()) return null;
		return {
			code: this.text.toString(),
			map: withMap ? this.text.generateMap({ hires: 'boundary' }) : null,
		};
	}
}
