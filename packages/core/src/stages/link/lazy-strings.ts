import { GETTEXT_NAME, readMessages, TEXT_ARGUMENTS } from '../../analysis/gettext-calls';
import type { Sources } from '../../analysis/sources';

/**
 * A function that is never called, with the gettext calls of these lazy modules. Without build.php,
 * WordPress loads only the translations of a script's own file, and make-pot finds them there by this.
 */
export function listStrings(modules: string[], sources: Sources): string {
	const calls = new Set<string>();
	for (const module of modules) {
		const text = sources.text(module) ?? '';
		for (const { name, key } of GETTEXT_NAME.test(text) ? readMessages(text, module) : []) {
			const texts = (JSON.parse(key) as (string | null)[]).slice(1);
			// Without a domain, it is one of WordPress's own strings.
			if (texts.includes(null)) continue;
			const args = Array.from(
				{ length: Math.max(...(TEXT_ARGUMENTS.get(name) ?? [])) + 1 },
				(_, index) => JSON.stringify(texts[TEXT_ARGUMENTS.get(name)?.indexOf(index) ?? -1] ?? 1),
			);
			calls.add(`i.${name}(${args.join()})`);
		}
	}
	return calls.size > 0 ? `(i=>{${[...calls].join(';')}});` : '';
}
