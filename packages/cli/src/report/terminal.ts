import { styleText } from 'node:util';

export type Paint = (style: 'bold' | 'dim' | 'red' | 'green' | 'yellow', text: string) => string;

/** Colours text for a terminal, and leaves it plain for a pipe or under `NO_COLOR`. */
export function paintFor(stream: NodeJS.WriteStream): Paint {
	// Node itself would let FORCE_COLOR win.
	const isPlain = Boolean(process.env.NO_COLOR) || process.argv.includes('--no-color');
	return (style, text) => (isPlain ? text : styleText(style, text, { stream }));
}

/** Names and messages hold users' text, which must not steer the terminal. */
export function printable(text: string): string {
	return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** Awaits work. If it takes long, a terminal shows meanwhile for how long it has run. */
export async function withProgress<T>(label: string, work: Promise<T>): Promise<T> {
	const { stderr } = process;
	const isLive = stderr.isTTY && process.env.TERM !== 'dumb';
	let seconds = 0;
	const timer = setInterval(() => {
		seconds++;
		if (isLive) stderr.write(`\r${label}… ${seconds} s`);
		else if (seconds % 10 === 5) stderr.write(`${label}… ${seconds} s\n`);
	}, 1000);
	try {
		return await work;
	} finally {
		clearInterval(timer);
		if (isLive && seconds > 0) stderr.write(`\r${' '.repeat(label.length + 10)}\r`);
	}
}
