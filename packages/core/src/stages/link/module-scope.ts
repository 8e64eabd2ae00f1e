import type { Node, Statement } from '@babel/types';
import { nameOf } from '../../analysis/parse';
import { namesOf } from '../../analysis/scopes';
import type { Edit } from '../../base/edits';
import { type Glue, memberOf } from '../glue/glue';
import { EXPORTS, RUNTIME } from './loader';

/** What a specifier in a chunk stands for: another chunk, or a global. */
export type Imported = { id: string } | { glue: Pick<Glue, 'expression' | 'defaultImport'> };

interface Source {
	imported: Imported;
	/** The variable that holds its exports, once something reads them. */
	variable?: string;
	/** The variable that holds a global as a namespace, with `default`. */
	namespace?: string;
}

type Binding = [source: Source, member: string];

export const span = ({ start, end }: Node) => ({ start: start ?? 0, end: end ?? 0 });

/** The imports and exports of one chunk. */
export class ModuleScope {
	readonly bindings = new Map<string, Binding>();
	readonly #resolve: (specifier: string) => Imported | undefined;
	readonly #sources = new Map<string, Source>();
	/** By exported name: a local name, or what is exported again. */
	readonly #exported = new Map<string, string | Binding>();
	/** Those whose exports `export *` passes on. */
	readonly #starred: Source[] = [];
	#variables = 0;
	#isInHead = true;

	constructor(resolve: (specifier: string) => Imported | undefined) {
		this.#resolve = resolve;
	}

	get importsChunks(): boolean {
		return [...this.#sources.values()].some(({ imported }) => 'id' in imported);
	}

	/** Notes what a statement imports or exports. Returns the edits that leave only its code. */
	take(statement: Statement): Edit[] {
		if (statement.type !== 'ImportDeclaration') this.#isInHead = false;
		if (!/^(?:Import|Export)/.test(statement.type)) return [];
		const { start, end } = span(statement);
		const source =
			'source' in statement && statement.source
				? this.#sourceOf(statement.source.value)
				: undefined;
		if (source && statement.type === 'ExportAllDeclaration') this.#starred.push(source);

		for (const specifier of ('specifiers' in statement && statement.specifiers) || []) {
			const member = importedMember(specifier);
			if ('exported' in specifier) {
				this.#exported.set(nameOf(specifier.exported) ?? '', source ? [source, member] : member);
			} else if (source) this.bindings.set(specifier.local.name, [source, member]);
		}

		const declaration = 'declaration' in statement && statement.declaration;
		// The semicolon keeps the statements on both sides apart, where they have none.
		if (!declaration) return [{ start, end, text: this.#isInHead ? '' : ';' }];
		const keyword = {
			start,
			end: declaration.extra?.parenthesized
				? Number(declaration.extra.parenStart)
				: span(declaration).start,
		};
		const names = namesOf(declaration);
		if (statement.type !== 'ExportDefaultDeclaration') {
			for (const name of names) this.#exported.set(name, name);
			return [{ ...keyword, text: '' }];
		}
		const [local = this.#newVariable()] = names;
		this.#exported.set('default', local);
		if (names.length > 0) return [{ ...keyword, text: '' }];
		return [
			{ ...keyword, text: `var ${local}=` },
			{ start: end, end, text: ';' },
		];
	}

	/** An expression for an imported name, or `undefined` if it is none. */
	read(local: string): string | undefined {
		const binding = this.bindings.get(local);
		return binding && this.#readBinding(binding);
	}

	/** An expression for each export. */
	exports(): Map<string, string> {
		const read = (value: string | Binding) =>
			typeof value === 'string' ? (this.read(value) ?? value) : this.#readBinding(value);
		return new Map([...this.#exported].map(([name, value]) => [name, read(value)]));
	}

	/** To be asked last. A global that nothing reads is left out, and a chunk is run for its effects. */
	imports(): string {
		const starred = this.#starred.map((source) => this.#variableOf(source));
		const statements = [...this.#sources.values()].map(({ imported, variable, namespace }) => {
			const value =
				'id' in imported ? `${RUNTIME}(${JSON.stringify(imported.id)})` : imported.glue.expression;
			if (!variable) return 'id' in imported ? `${value};` : '';
			const whole =
				namespace && 'glue' in imported
					? `,${namespace}=${memberOf(variable, '*', imported.glue)}`
					: '';
			return `var ${variable}=${value}${whole};`;
		});
		const passOn = (variable: string) =>
			`for(let k in ${variable})k=="default"||k in ${EXPORTS}||Object.defineProperty(${EXPORTS},k,{enumerable:!0,get:()=>${variable}[k]});`;
		return [...statements, ...starred.map(passOn)].join('');
	}

	#sourceOf(specifier: string): Source {
		const imported = this.#resolve(specifier) ?? {
			glue: {
				expression: `require(${JSON.stringify(specifier)})`,
				defaultImport: 'unknown' as const,
			},
		};
		const source = this.#sources.get(specifier) ?? { imported };
		this.#sources.set(specifier, source);
		return source;
	}

	#readBinding([source, member]: Binding): string {
		const variable = this.#variableOf(source);
		if ('id' in source.imported) return memberOf(variable, member, { defaultImport: 'member' });
		return member === '*'
			? (source.namespace ??= this.#newVariable())
			: memberOf(variable, member, source.imported.glue);
	}

	#variableOf(source: Source): string {
		return (source.variable ??= this.#newVariable());
	}

	#newVariable(): string {
		return `$w${(this.#variables++).toString(36)}_`;
	}
}

/** The name that a specifier reads from its source, or `*`. */
function importedMember(specifier: Node): string {
	if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported) ?? '';
	if (specifier.type === 'ExportSpecifier') return nameOf(specifier.local) ?? '';
	return specifier.type.includes('Default') ? 'default' : '*';
}
