// A host for https://github.com/sass/sass/blob/main/spec/embedded-protocol.md, whose field numbers
// these are. The `sass-embedded` package is one too, but takes longer to load than a block to build.
import { delimiter, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { SassProcess } from './process';
import type { Fields, Message } from './wire';

const SEND = { compileRequest: 2, fileImportResponse: 5 };
const RECEIVE = { error: 1, compileResponse: 2, logEvent: 3, fileImportRequest: 6 };
const DEPRECATION = 1;

/** Each compilation that runs beside the others takes a heap of its own. */
const AT_ONCE = 4;

export interface SassInput {
	file: string;
	sourceMap: boolean;
	/** Finds what is not beside the importing file. Sass adds the underscore and the extension. */
	find(url: string, importer: string): string | undefined;
}

export interface SassNote {
	message: string;
	file?: string;
	line?: number;
	column?: number;
	/** The code that it is about. */
	text?: string;
}

export interface SassOutput {
	css: string;
	map: string;
	/** The files that were read. */
	files: string[];
	warnings: SassNote[];
	error?: SassNote;
}

interface Compilation {
	input: SassInput;
	warnings: SassNote[];
	resolve(output: SassOutput): void;
	reject(error: Error): void;
}

export class SassCompiler {
	readonly #root: string;
	readonly #waiting: Compilation[] = [];
	/** By compilation id. */
	readonly #running = new Map<number, Compilation>();
	#process: SassProcess | undefined;

	constructor(root: string) {
		this.#root = root;
		this.#start();
	}

	/** Rejects only if the compiler cannot run. A fault in the stylesheet is part of the output. */
	compile(input: SassInput): Promise<SassOutput> {
		return new Promise((done, reject) => {
			this.#waiting.push({ input, warnings: [], resolve: done, reject });
			if (!this.#process) this.#start();
			this.#advance();
		});
	}

	stop(): void {
		this.#process?.stop();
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
		this.#process = undefined;
		for (const compilation of open) compilation.reject(new Error(reason));
	}

	#advance(): void {
		for (let id = 1; id <= AT_ONCE; id++) {
			const next = this.#running.has(id) ? undefined : this.#waiting.shift();
			if (!next) continue;
			this.#running.set(id, next);
			this.#process?.send(id, { [SEND.compileRequest]: compileRequest(next.input, this.#root) });
		}
	}

	#handle(id: number, message: Message): void {
		const compilation = this.#running.get(id);
		const error = message.message(RECEIVE.error);
		if (error) return this.#abandon(error.text(3));
		if (!compilation) return;

		const request = message.message(RECEIVE.fileImportRequest);
		if (request)
			this.#process?.send(id, {
				[SEND.fileImportResponse]: answerImport(request, compilation.input),
			});

		// The compiler's version is fixed, so what a later one will drop needs no action.
		const event = message.message(RECEIVE.logEvent);
		if (event && event.number(2) !== DEPRECATION)
			compilation.warnings.push(note(event.text(3), event.message(4)));

		const response = message.message(RECEIVE.compileResponse);
		if (!response) return;
		this.#running.delete(id);
		this.#advance();
		compilation.resolve({ ...readResponse(response), warnings: compilation.warnings });
	}
}

function compileRequest({ file, sourceMap }: SassInput, root: string): Fields {
	const loadPaths = (process.env.SASS_PATH ?? '').split(delimiter).filter(Boolean);
	const [fileImporter, packageImporter] = [{ 3: 0 }, { 5: { 1: root } }];
	const importers = [
		packageImporter,
		fileImporter,
		...[...loadPaths, root].map((path) => ({ 1: resolve(root, path) })),
	];
	const [path, withMap, importerList, quietDependencies, withSources] = [3, 5, 6, 11, 12];
	return {
		[path]: file,
		[withMap]: sourceMap,
		[importerList]: importers,
		[quietDependencies]: true,
		[withSources]: sourceMap,
	};
}

function answerImport(request: Message, input: SassInput): Fields {
	const found = input.find(request.text(4), pathOf(request.text(6)) ?? input.file);
	return { 1: request.number(1), 2: found ? pathToFileURL(found).href : [] };
}

function readResponse(response: Message): Omit<SassOutput, 'warnings'> {
	const [success, failure] = [response.message(2), response.message(3)];
	return {
		css: success?.text(1) ?? '',
		map: success?.text(2) ?? '',
		files: response.texts(4).flatMap((url) => pathOf(url) ?? []),
		error: failure && note(failure.text(1), failure.message(2)),
	};
}

function note(message: string, span: Message | undefined): SassNote {
	const file = span && pathOf(span.text(4));
	const start = span?.message(2);
	return file
		? {
				message,
				file,
				text: span?.text(1),
				line: (start?.number(2) ?? 0) + 1,
				column: start?.number(3) ?? 0,
			}
		: { message };
}

function pathOf(url: string): string | undefined {
	return url.startsWith('file:') ? fileURLToPath(url) : undefined;
}
