const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export type Paint = (style: keyof typeof CODES, text: string) => string;

/** Colours text for a terminal, and leaves it plain for a pipe or under `NO_COLOR`. */
export function paintFor(stream: NodeJS.WriteStream): Paint {
	const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
	const isWanted = FORCE_COLOR
		? !/^(?:0|false)$/.test(FORCE_COLOR)
		: stream.isTTY && TERM !== 'dumb';
	const hasColor = isWanted && !NO_COLOR && !process.argv.includes('--no-color');
	return (style, text) => (hasColor ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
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
