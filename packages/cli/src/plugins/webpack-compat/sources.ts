import type { Host } from '@wp-assets/core/internal';
import { isFile } from '../../disk';
import { readSource } from '../encoding';
import { ADDRESS } from '../media/files';
import { formsFor, rewrite, type Rewritten } from './rewrite';
import type { Form, Reading } from './script';

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;

export interface Source extends Rewritten {
	path: string;
	/** Whether esbuild must be given `code` in place of the file. */
	isChanged: boolean;
	asksForAddress: boolean;
}

/** A job's source files, each read and rewritten at most once however often the job starts over. */
export class Sources {
	readonly reading: Reading;
	readonly forms: Form[];
	readonly #loaded = new Map<string, Source>();
	#host: Host | undefined;

	constructor(reading: Reading) {
		this.reading = reading;
		this.forms = formsFor(reading);
	}

	/** To call before each run, with the host that the core reads from too. */
	refresh(host: Host): void {
		this.#host = host;
		this.#loaded.clear();
	}

	/** For cheap tests. It is empty for a module that a plugin has made up. */
	text(path: string): string {
		return this.#host?.readSource(path) ?? '';
	}

	mayHave(path: string, form: Form): boolean {
		if (!SCRIPT_FILE.test(path) || form.appliesTo?.(path) === false) return false;
		return form.mayBeIn(this.text(path), this.reading);
	}

	load(path: string): Source | undefined {
		const source = this.#loaded.get(path) ?? this.loadWith(path, this.forms);
		if (source) this.#loaded.set(path, source);
		return source;
	}

	loadWith(path: string, forms: Form[]): Source | undefined {
		const isScript = SCRIPT_FILE.test(path);
		if ((!isScript && !path.endsWith('.json')) || !isFile(path)) return undefined;
		const { text, isDecoded, findings } = readSource(path, this.reading.root);
		const rewritten = rewrite(path, text, this.reading, isScript ? forms : []);
		const isRewritten = rewritten.code !== text;
		return {
			...rewritten,
			path,
			findings: [...findings, ...rewritten.findings],
			isChanged: isDecoded || isRewritten,
			asksForAddress: isRewritten && rewritten.code.includes(`${ADDRESS}"`),
		};
	}
}
