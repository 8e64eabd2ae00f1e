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
	readonly #calls = new Map<string, { module: string; message: Message }[]>();
	/** By first argument, whether any call has a comment. */
	readonly #texts = new Map<string, boolean>();

	constructor(read: (module: string) => string) {
		this.#read = read;
	}

	readonly of = memoize((module) => {
		const messages = readMessages(this.#read(module));
		for (const message of messages) {
			const { name, args, comments } = message;
			const text = args[0] ?? '';
			if (!this.#texts.get(text)) this.#texts.set(text, comments.length > 0);
			const key = keyOf(name, args);
			const known = this.#calls.get(key);
			if (known) known.push({ module, message });
			else this.#calls.set(key, [{ module, message }]);
		}
		return messages;
	});

	among(modules: string[]): ChunkMessages {
		const places = new Map<string, number>();
		for (const module of modules) if (this.of(module).length > 0) places.set(module, places.size);
		const placeOf = ({ module }: { module: string }) => places.get(module) ?? -1;

		const merged = memoize((key): Message | undefined => {
			const calls = (this.#calls.get(key) ?? []).filter((call) => placeOf(call) >= 0);
			const first = calls[0]?.message;
			if (!first || calls.length === 1) return first;
			const comments = calls
				.sort((a, b) => placeOf(a) - placeOf(b))
				.flatMap(({ message }) => message.comments);
			return { ...first, comments: [...new Set(comments)] };
		});
		return {
			find: (name, args) => merged(keyOf(name, args)),
			mayHave: (text) => this.#texts.has(text),
			mayHaveComments: (text) => this.#texts.get(text) ?? false,
		};
	}
}
