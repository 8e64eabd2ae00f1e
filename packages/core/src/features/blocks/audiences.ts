import type { Blocks } from './plan';

/** Who loads the blocks' scripts. An entry that both do comes last as the visitors'. */
export function audiencesOf({ blocks }: Blocks): [string, 'visitors' | 'editors'][] {
	const references = blocks.flatMap((block) => block.references);
	const entriesOf = (...fields: string[]) =>
		references.flatMap(({ field, origin }) =>
			origin?.type === 'entry' && fields.includes(field) ? origin.name : [],
		);
	return [
		...entriesOf('editorScript').map((name): [string, 'editors'] => [name, 'editors']),
		...entriesOf('script', 'viewScript', 'viewScriptModule').map((name): [string, 'visitors'] => [
			name,
			'visitors',
		]),
	];
}
