// As much of Protocol Buffers as the Embedded Sass protocol needs: numbers, text and messages.

/** Values by field number. A list is a repeated field. */
export interface Fields {
	[field: number]: number | boolean | string | Fields | Fields[];
}

const VARINT = 0;
const SIZED = 2;

export function varint(value: number): Buffer {
	const bytes = [];
	for (; value > 127; value = Math.floor(value / 128)) bytes.push((value % 128) + 128);
	return Buffer.from([...bytes, value]);
}

/** The number at `start` and where it ends, or `undefined` if the bytes end first. */
export function readVarint(bytes: Buffer, start: number): [value: number, end: number] | undefined {
	let value = 0;
	for (let at = start, byte = bytes[at]; byte !== undefined; byte = bytes[++at]) {
		value += (byte % 128) * 128 ** (at - start);
		if (byte < 128) return [value, at + 1];
	}
	return undefined;
}

export function encode(fields: Fields): Buffer {
	const parts = Object.entries(fields).flatMap(([field, values]: [string, Fields[number]]) =>
		[values].flat().flatMap((value) => {
			const tag = (type: number) => varint(Number(field) * 8 + type);
			if (typeof value === 'number' || typeof value === 'boolean')
				return [tag(VARINT), varint(Number(value))];
			const bytes = typeof value === 'string' ? Buffer.from(value) : encode(value);
			return [tag(SIZED), varint(bytes.length), bytes];
		}),
	);
	return Buffer.concat(parts);
}

/** A decoded message. A field that is absent reads as zero or empty, as the format has it. */
export class Message {
	readonly #numbers = new Map<number, number>();
	readonly #sized: [field: number, bytes: Buffer][] = [];

	constructor(bytes: Buffer) {
		for (let at = 0; at < bytes.length;) {
			const [tag, start] = readVarint(bytes, at) ?? [0, bytes.length];
			const [value, end] = readVarint(bytes, start) ?? [0, bytes.length];
			const isSized = tag % 8 === SIZED;
			at = isSized ? end + value : end;
			if (isSized) this.#sized.push([tag >> 3, bytes.subarray(end, at)]);
			else this.#numbers.set(tag >> 3, value);
		}
	}

	number(field: number): number {
		return this.#numbers.get(field) ?? 0;
	}

	text(field: number): string {
		return this.texts(field)[0] ?? '';
	}

	texts(field: number): string[] {
		return this.#sized.flatMap(([other, bytes]) => (other === field ? bytes.toString() : []));
	}

	message(field: number): Message | undefined {
		const bytes = this.#sized.find(([other]) => other === field)?.[1];
		return bytes && new Message(bytes);
	}
}
