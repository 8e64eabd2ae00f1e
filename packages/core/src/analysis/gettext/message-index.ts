import { memoize } from '../../base/memoize';
import { keyOf, type Message, readMessages } from './messages';

/** The messages of a chunk's modules. */
export interface ChunkMessages {
	/** The same object for all of its calls, with the comments of all. */
	find(name: string, args: Message['args']): Message | undefined;
	/** Quick tests by the first argument. They may say yes for a message of another chunk. */
	mayHave(text: string): boolean;
	mayHaveComments(text: string): boolean;
}

/** A build's gettext calls. Many chunks may hold a module, so a question costs only as much as its answer. */
export class MessageIndex {
	readonly #read: (module: string) => string;
	/** By first argument. */
	readonly #calls = new Map<string, { module: string; message: Message }[]>();
	/** The first arguments of the calls that have a comment. */
	readonly #commented = new Set<string>();

	constructor(read: (module: string) => string) {
		this.#read = read;
	}

	readonly of = memoize((module) => {
		const messages = readMessages(this.#read(module));
		for (const message of messages) {
			const text = message.args[0] ?? '';
			if (message.comments.length > 0) this.#commented.add(text);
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

		const startingWith = memoize((text) => {
			const calls = (this.#calls.get(text) ?? []).filter((call) => placeOf(call) >= 0);
			return mergeEqual(
				calls.sort((a, b) => placeOf(a) - placeOf(b)).map(({ message }) => message),
			);
		});
		return {
			find: (name, args) => startingWith(args[0] ?? '').get(keyOf(name, args)),
			mayHave: (text) => this.#calls.has(text),
			mayHaveComments: (text) => this.#commented.has(text),
		};
	}
}

/** By `keyOf`, the first of the equal messages, with the comments of all. */
function mergeEqual(messages: Message[]): Map<string, Message> {
	const merged = new Map<string, Message>();
	for (const message of messages) {
		const key = keyOf(message.name, message.args);
		const first = merged.get(key);
		const comments = first && [...new Set([...first.comments, ...message.comments])];
		merged.set(key, comments ? { ...first, comments } : message);
	}
	return merged;
}
