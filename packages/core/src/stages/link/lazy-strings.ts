import { TEXT_ARGUMENTS } from '../../analysis/gettext/messages';
import type { Sources } from '../../analysis/sources';

/**
 * A function that is never called, with the gettext calls of these lazy modules. Without build.php,
 * WordPress loads only the translations of a script's own file, and make-pot finds them there by this.
 */
export function listStrings(modules: string[], sources: Sources): string {
	const calls = new Set<string>();
	for (const message of modules.flatMap((module) => sources.messages.of(module))) {
		const { name, packageDomain } = message;
		const args = packageDomain ? [...message.args, packageDomain] : message.args;
		const indexes = TEXT_ARGUMENTS.get(name) ?? [];
		// Without a domain, it is one of WordPress's own strings.
		if (indexes.some((index) => args[index] === undefined)) continue;
		const printed = Array.from({ length: Math.max(...indexes) + 1 }, (_, index) =>
			indexes.includes(index) ? JSON.stringify(args[index]) : 1,
		);
		calls.add(`i.${name}(${printed.join()})`);
	}
	return calls.size > 0 ? `(i=>{${[...calls].join(';')}});` : '';
}
