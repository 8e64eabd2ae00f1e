import { memoize } from '../../base/memoize';
import { hasComputedMessage, keyOf, lacksDomain, type Message, readMessages } from './messages';

/** The messages of a chunk's modules. */
export interface ChunkMessages {
	/** The same object for all of its calls, with the comments of all. */
	find(name: string, args: Message['args']): Message | undefined;
	/** Quick tests by the first argument. They may say yes for a message of another chunk. */
	mayHave(text: string): boolean;
	/** Whether a call under its own name may still need comments or a domain. */
	mayNeedEdit(text: string): boolean;
}

const USES_WORDPRESS = /@wordpress\/i18n|\bwp\??\.i18n\b/;

/** A build's gettext calls. Many chunks may hold a module, so a question costs only as much as its answer. */
export class MessageIndex {
	readonly #read: (module: string) => string;
	readonly #domainFor: ((module: string) => string | undefined) | undefined;
	/** By first argument. */
	readonly #calls = new Map<string, { module: string; message: Message }[]>();
	/** The first arguments of the calls that have a comment or a `packageDomain`. */
	readonly #needingEdits = new Set<string>();

	constructor(
		read: (module: string) => string,
		domainFor?: (module: string) => string | undefined,
	) {
		this.#read = read;
		this.#domainFor = domainFor;
	}

	readonly of = memoize((module) => {
		const code = this.#read(module);
		const messages = readMessages(code);
		// Other libraries have a `__` too, and a minifier may name any function `_x`.
		const domain =
			messages.length > 0 && USES_WORDPRESS.test(code) ? this.#domainFor?.(module) : undefined;
		for (const message of messages) {
			const text = message.args[0] ?? '';
			if (lacksDomain(message.name, message.args)) message.packageDomain = domain;
			if (message.comments.length > 0 || message.packageDomain) this.#needingEdits.add(text);
			const known = this.#calls.get(text);
			if (known) known.push({ module, message });
			else this.#calls.set(text, [{ module, message }]);
		}
		return messages;
	});

	among(modules: string[]): ChunkMessages {
		const places = new Map<string, number>();
		for (const module of modules) if (this.of(module).length > 0) places.set(module, places.size);
		const placeOf = ({ module }: { module: string }) => places.get(module) ?? -1;

		let computing: string[] | undefined;
		const mayBeComputed = (text: string) =>
			(computing ??= this.#computingSources(modules)).some((code) => code.includes(text));

		const startingWith = memoize((text) => {
			const messages = (this.#calls.get(text) ?? [])
				.filter((call) => placeOf(call) >= 0)
				.sort((a, b) => placeOf(a) - placeOf(b))
				.map(({ message }) =>
					message.packageDomain && mayBeComputed(text)
						? { ...message, packageDomain: undefined }
						: message,
				);
			return mergeEqual(messages);
		});
		return {
			find: (name, args) => startingWith(args[0] ?? '').get(keyOf(name, args)),
			mayHave: (text) => this.#calls.has(text),
			mayNeedEdit: (text) => this.#needingEdits.has(text),
		};
	}

	/** The sources whose calls keep their domain, if any of them may ask WordPress for a text from a constant. */
	#computingSources(modules: string[]): string[] {
		const sources = modules.flatMap((module) =>
			this.#domainFor?.(module) ? [] : this.#read(module),
		);
		return sources.some(hasComputedMessage) ? sources : [];
	}
}

/** By `keyOf`, the first of the equal messages, with the comments of all. */
function mergeEqual(messages: Message[]): Map<string, Message> {
	const merged = new Map<string, Message>();
	for (const message of messages) {
		const key = keyOf(message.name, message.args);
		const first = merged.get(key);
		merged.set(key, first ? merge(first, message) : message);
	}
	return merged;
}

function merge(a: Message, b: Message): Message {
	const comments = [...new Set([...a.comments, ...b.comments])];
	// A bundle does not show whose call is whose. So a text for which the project asks WordPress's own
	// strings is left to those in the packages too.
	const bare = [a, b].filter(({ name, args }) => lacksDomain(name, args));
	return { ...(bare.find(({ packageDomain }) => !packageDomain) ?? bare[0] ?? a), comments };
}
