import { type ChildProcess, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { encode, type Fields, Message, readVarint, varint } from './wire';

interface Listener {
	message(compilation: number, message: Message): void;
	end(reason: string): void;
}

/** Dart Sass in its embedded mode: a process that exchanges messages over its standard streams. */
export class SassProcess {
	readonly #child: ChildProcess;
	#listener: Listener | undefined;
	#unread: Buffer = Buffer.alloc(0);

	/** Throws if there is no compiler for this machine. */
	constructor(listener: Listener) {
		const [program, script] = findCompiler();
		this.#listener = listener;
		this.#child = spawn(program, [script, '--embedded'], { windowsHide: true });
		let complaint = '';
		this.#child.stderr?.on('data', (text: Buffer) => (complaint += text.toString()));
		this.#child.stdout?.on('data', (bytes: Buffer) => this.#receive(bytes));
		// A write fails only when the process is gone, which the events below report.
		this.#child.stdin?.on('error', () => {});
		this.#child.on('error', (error) => this.#listener?.end(error.message));
		this.#child.on('close', (code, signal) =>
			this.#listener?.end(complaint.trim() || `it ended with ${signal ?? code}`),
		);
	}

	send(compilation: number, fields: Fields): void {
		const packet = Buffer.concat([varint(compilation), encode(fields)]);
		this.#child.stdin?.write(Buffer.concat([varint(packet.length), packet]));
	}

	/** The listener hears nothing more. */
	stop(): void {
		this.#listener = undefined;
		this.#child.kill();
	}

	#receive(bytes: Buffer): void {
		this.#unread = Buffer.concat([this.#unread, bytes]);
		for (;;) {
			const [length = Infinity, start = 0] = readVarint(this.#unread, 0) ?? [];
			if (start + length > this.#unread.length) return;
			const packet = this.#unread.subarray(start, start + length);
			this.#unread = this.#unread.subarray(start + length);
			const [compilation = 0, body] = readVarint(packet, 0) ?? [];
			this.#listener?.message(compilation, new Message(packet.subarray(body)));
		}
	}
}

function findCompiler(): [program: string, script: string] {
	const { platform, arch } = process;
	// Older package managers install the builds for both C libraries.
	const system = platform === 'linux' && isMusl() ? 'linux-musl' : platform;
	const script = require.resolve(`sass-embedded-${system}-${arch}/dart-sass/src/sass.snapshot`);
	return [join(dirname(script), platform === 'win32' ? 'dart.exe' : 'dart'), script];
}

function isMusl(): boolean {
	try {
		return readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-');
	} catch {
		return false;
	}
}
