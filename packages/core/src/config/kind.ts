import { fail } from '../base/finding';
import type { Kind } from '../model/kind';

/** What each output format can be, its default first. Any other format is a library's. */
const KINDS = new Map<string, Kind[]>([
	['iife', ['script']],
	['umd', ['script', 'library']],
	['es', ['module', 'library']],
	['esm', ['module', 'library']],
]);

/** The kind of a build, from the option and the bundler's output format. */
export function chooseKind(option: Kind | undefined, format: string): Kind {
	const [usual = 'library', ...others] = KINDS.get(format) ?? [];
	if (option === undefined || option === usual || others.includes(option)) return option ?? usual;
	return fail({
		code: 'invalid-option',
		message: `The option kind is "${option}", which the output format "${format}" cannot be.`,
		remedies: [`Set the format to "${option === 'script' ? 'iife' : 'esm'}", or leave kind out.`],
	});
}
