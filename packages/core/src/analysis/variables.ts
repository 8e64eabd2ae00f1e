import type { Node } from '@babel/types';
import { literalText, type Path, walk } from './parse';
import { isAssigned, isVariable, scopeOf } from './scopes';

/** Finds the places that read a variable of one program. */
export class Variables {
	readonly #byName = new Map<string, Path[]>();

	constructor(program: Node) {
		for (const place of walk(program)) {
			const { node } = place;
			if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') continue;
			const places = this.#byName.get(node.name);
			if (places) places.push(place);
			else this.#byName.set(node.name, [place]);
		}
	}

	/** Every identifier with this name, properties too. */
	namesakesOf(name: string): Path[] {
		return this.#byName.get(name) ?? [];
	}

	/** Where the variable that `scope` declares is named. With no scope, where the global is. */
	placesOf(name: string, scope?: Node): Path[] {
		return this.namesakesOf(name).filter(
			(place) => isVariable(place, name) && scopeOf(place, name)?.node === scope,
		);
	}

	/** The reads of the variable that is declared here. None if it gets another value later. */
	readsOf(declaration: Path, name: string): Path[] {
		const places = this.placesOf(name, scopeOf(declaration, name)?.node);
		return places.filter(isAssigned).length > 1 ? [] : places.filter((place) => !isAssigned(place));
	}

	/** The text of a literal, or of a constant that holds one. */
	textOf(place: Path): string | undefined {
		const { node } = place;
		if (node.type !== 'Identifier') return literalText(node);
		const [only, other] = this.placesOf(node.name, scopeOf(place, node.name)?.node).filter(
			isAssigned,
		);
		const declarator = other ? undefined : only?.parent?.node;
		return declarator?.type === 'VariableDeclarator' ? literalText(declarator.init) : undefined;
	}
}
