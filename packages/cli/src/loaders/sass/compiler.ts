// A host for Dart Sass's embedded protocol. The `sass-embedded` package is one too, but takes
// longer to load than a block to build.
import { NO_OUTPUT, type SassInput, type SassOutput } from './compilation';
import { mayUseSass } from './detect';
import { SassProcess } from './process';
import type { Message } from './wire';

/** Each compilation that runs beside the others takes a heap of its own. */
const AT_ONCE = 4;

interface Compilation extends Pick<SassOutput, 'warnings' | 'debug'> {
	input: SassInput;
	resolve(output: SassOutput): void;
	reject(error: Error): void;
}

/** Loaded late, since `warmUp()` runs before the rest of the program has loaded. */
const messages = (): typeof import('./messages') => require('./messages');

/** Starts Dart Sass when the first stylesheet needs it, and again after a crash. */
export class SassCompiler {
	readonly #root: string;
	readonly #waiting: Compilation[] = [];
	/** By compilation id. */
	readonly #running = new Map<number, Compilation>();
	#process: SassProcess | undefined;

	constructor(root: string) {
		this.#root = root;
	}

	/** Starts it now if the project has Sass files, so that it is up by the time one is imported. */
	warmUp(): void {
		if (mayUseSass(this.#root)) this.#start();
	}

	/** Rejects only if the compiler cannot run. A fault in the stylesheet is part of the output. */
	compile(input: SassInput): Promise<SassOutput> {
		return new Promise((resolve, reject) => {
			this.#waiting.push({ input, warnings: [], debug: [], resolve, reject });
			this.#advance();
		});
	}

	stop(): void {
		this.#process?.stop();
		this.#process = undefined;
	}

	#start(): void {
		try {
			this.#process = new SassProcess({
				message: (id, message) => this.#handle(id, message),
				end: (reason) => this.#abandon(reason),
			});
		} catch {
			this.#abandon(`its build for ${process.platform} on ${process.arch} is not installed`);
		}
	}

	#abandon(reason: string): void {
		const open = [...this.#running.values(), ...this.#waiting.splice(0)];
		this.#running.clear();
		this.stop();
		for (const compilation of open) compilation.reject(new Error(reason));
	}

	#advance(): void {
		if (!this.#process && this.#waiting.length > 0) this.#start();
		for (let id = 1; id <= AT_ONCE; id++) {
			const next = this.#running.has(id) ? undefined : this.#waiting.shift();
			if (!next) continue;
			this.#running.set(id, next);
			this.#process?.send(id, messages().compileRequest(next.input, this.#root));
		}
	}

	#handle(id: number, message: Message): void {
		const { answerTo, readCrash, readLog, readResult } = messages();
		const compilation = this.#running.get(id);
		const crash = readCrash(message);
		if (crash !== undefined) return compilation ? this.#recover(id, crash) : this.#abandon(crash);
		if (!compilation) return;

		const answer = answerTo(message, compilation.input);
		if (answer) this.#process?.send(id, answer);

		const log = readLog(message);
		if (log) compilation[log[0]].push(log[1]);

		const result = readResult(message);
		if (!result) return;
		this.#running.delete(id);
		this.#advance();
		compilation.resolve({ ...result, warnings: compilation.warnings, debug: compilation.debug });
	}

	/** One compilation's crash ends the process. That one fails, and the others start over. */
	#recover(id: number, crash: string): void {
		const [reason] = crash.split('\n');
		const message =
			reason === 'Stack Overflow'
				? 'A mixin or a function in this stylesheet, or in one that it loads, calls itself without end.'
				: `Sass crashed on this stylesheet: ${reason}`;
		for (const [other, compilation] of this.#running) {
			if (other === id) compilation.resolve({ ...NO_OUTPUT, error: { message } });
			else this.#waiting.push({ ...compilation, warnings: [], debug: [] });
		}
		this.#running.clear();
		this.stop();
		this.#advance();
	}
}
