// The messages of https://github.com/sass/sass/blob/main/spec/embedded-protocol.md, whose field
// numbers these are.
import { dirname, extname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf } from '@wp-assets/core/internal';
import { DEPRECATION_SUMMARY, type SassInput, type SassNote, type SassOutput } from './compilation';
import type { Fields, Message } from './wire';

const SEND = { compile: 2, canonicalize: 3, import: 4, fileImport: 5 };
const RECEIVE = { error: 1, compiled: 2, log: 3, canonicalize: 4, import: 5, fileImport: 6 };
const LOG_TYPE = { warning: 0, deprecation: 1, debug: 2 };
const SYNTAX: Record<string, number> = { '.scss': 0, '.sass': 1, '.css': 2 };

export function compileRequest({ file, text, sourceMap, read }: SassInput, root: string): Fields {
	const [onDisk, findOnly, findAndRead] = [{ 1: dirname(file) }, { 3: 0 }, { 2: 0 }];
	const packageImporter = { 5: { 1: root } };
	const [string, withMap, importers, quietDependencies, withSources] = [2, 5, 6, 11, 12];
	return {
		[SEND.compile]: {
			[string]: { 1: text, 2: urlOf(file), 3: syntaxOf(file), 4: read ? findAndRead : onDisk },
			[withMap]: sourceMap,
			[importers]: read ? [findAndRead, packageImporter] : [packageImporter, findOnly],
			[quietDependencies]: true,
			[withSources]: sourceMap,
		},
	};
}

/** The answer to a message in which Sass asks where a file is, or what is in it. */
export function answerTo(message: Message, input: SassInput): Fields | undefined {
	const locate = (request: Message) => {
		const importer = pathOf(request.text(6)) ?? input.file;
		const found = input.find(request.text(4), importer, request.number(5) === 1);
		return found ? urlOf(found) : [];
	};
	const load = (request: Message) => {
		const file = fileURLToPath(request.text(4));
		return { 1: input.read?.(file) ?? '', 2: syntaxOf(file), 3: urlOf(file) };
	};

	for (const kind of ['fileImport', 'canonicalize', 'import'] as const) {
		const request = message.message(RECEIVE[kind]);
		if (!request) continue;
		const id = request.number(1);
		try {
			return { [SEND[kind]]: { 1: id, 2: kind === 'import' ? load(request) : locate(request) } };
		} catch (error) {
			return { [SEND[kind]]: { 1: id, 3: messageOf(error) } };
		}
	}
	return undefined;
}

/** Why the compiler gave up, if the message says that it has. */
export function readCrash(message: Message): string | undefined {
	return message.message(RECEIVE.error)?.text(3);
}

/** Deprecations are left out: the compiler's version is fixed, so they need no action. */
export function readLog(message: Message): ['warnings' | 'debug', SassNote] | undefined {
	const event = message.message(RECEIVE.log);
	if (!event || event.number(2) === LOG_TYPE.deprecation) return undefined;
	if (DEPRECATION_SUMMARY.test(event.text(3))) return undefined;
	const kind = event.number(2) === LOG_TYPE.debug ? 'debug' : 'warnings';
	return [kind, noteOf(event.text(3), event.message(4))];
}

export function readResult(message: Message): Omit<SassOutput, 'warnings' | 'debug'> | undefined {
	const response = message.message(RECEIVE.compiled);
	if (!response) return undefined;
	const [success, failure] = [response.message(2), response.message(3)];
	return {
		css: success?.text(1) ?? '',
		map: success?.text(2) ?? '',
		files: response.texts(4).flatMap((url) => pathOf(url) ?? []),
		error: failure && noteOf(failure.text(1), failure.message(2)),
	};
}

function noteOf(message: string, span: Message | undefined): SassNote {
	const file = span && pathOf(span.text(4));
	if (!file) return { message };
	const start = span.message(2);
	const [line, column] = [(start?.number(2) ?? 0) + 1, start?.number(3) ?? 0];
	return { message, file, text: span.text(1), line, column };
}

function syntaxOf(file: string): number {
	return SYNTAX[extname(file)] ?? 0;
}

function urlOf(file: string): string {
	return pathToFileURL(file).href;
}

function pathOf(url: string): string | undefined {
	return url.startsWith('file:') ? fileURLToPath(url) : undefined;
}
