import { memoize } from '../base/memoize';
import { isCallOf, type Message, readMessages } from './gettext-calls';

/** The messages that have this first text, each once and with the comments of all its calls. */
export type MessagesByText = (text: string) => Message[];

/** A build's gettext calls. Many chunks may hold a module, so a question costs only as much as its answer. */
export class MessageIndex {
	readonly #read: (module: string) => string;
	readonly #byText = new Map<string, { module: string; message: Message }[]>();

	constructor(read: (module: string) => string) {
		this.#read = read;
	}

	readonly of = memoize((module) => {
		const messages = readMessages(this.#read(module));
		for (const message of messages) {
			const known = this.#byText.get(message.text);
			if (known) known.push({ module, message });
			else this.#byText.set(message.text, [{ module, message }]);
		}
		return messages;
	});

	among(modules: string[]): MessagesByText {
		const places = new Map<string, number>();
		for (const module of modules) if (this.of(module).length > 0) places.set(module, places.size);
		const placeOf = ({ module }: { module: string }) => places.get(module) ?? -1;

		const merged = memoize((text) => {
			const calls = (this.#byText.get(text) ?? []).filter((call) => placeOf(call) >= 0);
			const messages: Message[] = [];
			for (const { message } of calls.sort((a, b) => placeOf(a) - placeOf(b))) {
				const same = messages.find((other) => isCallOf(other, message.name, message.args));
				if (!same) messages.push({ ...message });
				else if (message.comments.length > 0)
					same.comments = [...new Set([...same.comments, ...message.comments])];
			}
			return messages;
		});
		return (text) => (this.#byText.has(text) ? merged(text) : []);
	}
}
