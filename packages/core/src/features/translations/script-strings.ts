import { type Message, readMessages, TEXT_ARGUMENTS } from '../../analysis/gettext/messages';
import { cook } from '../../analysis/lexing/literals';
import { MaskedCode } from '../../analysis/lexing/masked-code';
import type { Sources } from '../../analysis/sources';
import { type Chunk, textOf } from '../../model/chunk-graph';
import { catalogKey } from './catalog';

/** A message that a script looks up. */
export interface ScriptString {
	/** Its `catalogKey`. */
	key: string;
	/** Absent if the call has it from a variable, and so may ask for any domain. */
	domain?: string;
}

/**
 * The strings in a chunk's script. The script shows those that the bundler has put together from
 * constants. The sources show those whose calls a minifier has renamed or folded.
 */
export function stringsOf({ script, modules, isStub }: Chunk, sources: Sources): ScriptString[] {
	const code = script ? textOf(script) : '';
	const written = modules.flatMap((module) => sources.messages.of(module));
	const kept = isStub || written.length === 0 ? written : withoutDropped(written, code);
	return [...kept, ...readMessages(code)].flatMap(toScriptString);
}

/** Leaves out the calls that tree shaking has removed. */
function withoutDropped(messages: Message[], code: string): Message[] {
	const { text, strings } = new MaskedCode(code);
	// With webpack's eval devtools, each module is one string.
	if (/\beval\(["']/.test(text)) return messages;
	const literals = new Set(strings.map(({ start, end }) => cook(code.slice(start, end))));
	return messages.filter((message) => textsOf(message).every((one) => literals.has(one ?? '')));
}

/** The singular, then the plural and the context if the function takes them. */
function textsOf({ name, args }: Message): Message['args'] {
	return (TEXT_ARGUMENTS.get(name) ?? []).slice(0, -1).map((index) => args[index]);
}

function toScriptString(message: Message): ScriptString[] {
	const { name, args, packageDomain } = message;
	const texts = textsOf(message);
	const at = TEXT_ARGUMENTS.get(name)?.at(-1) ?? 0;
	const key = catalogKey(texts[0] ?? '', name.endsWith('x') ? texts.at(-1) : undefined);
	if (args.length > at) return [{ key, domain: args[at] }];
	// Without a domain, it is one of WordPress's own strings.
	return packageDomain === undefined ? [] : [{ key, domain: packageDomain }];
}
