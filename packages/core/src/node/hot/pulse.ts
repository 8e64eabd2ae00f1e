import { Worker } from 'node:worker_threads';

const INTERVAL = 250;

/** Of two processes on one folder the later has the say, or pages would reload for each in turn. */
export function isSuperseded(read: () => string, started: number): boolean {
	try {
		const other = JSON.parse(read()) as { started: number; beat: number };
		return other.started > started && Date.now() - other.beat < 2000;
	} catch {
		return false;
	}
}

// In a thread of its own, so that a long build is not taken for the end of the process.
const BEAT = `
const { readFileSync, renameSync, writeFileSync } = require('node:fs');
const { parentPort, workerData: { file, first, busy } } = require('node:worker_threads');
let data = first;
const isSuperseded = ${isSuperseded.toString()};
function beat() {
	if (isSuperseded(() => readFileSync(file, 'utf8'), data.started)) return;
	if (Atomics.compareExchange(busy, 0, 0, 1) !== 0) return;
	try {
		writeFileSync(file + '.draft', JSON.stringify({ ...data, beat: Date.now() }));
		renameSync(file + '.draft', file);
	} catch {}
	Atomics.store(busy, 0, 0);
	Atomics.notify(busy, 0);
}
parentPort.on('message', (next) => ((data = next), beat()));
setInterval(beat, ${INTERVAL});
`;

/** Keeps rewriting a file, by which PHP and the client know that this process runs. */
export class Pulse {
	readonly #worker: Worker;
	/** 1 during a beat, and 2 after the last. */
	readonly #busy = new Int32Array(new SharedArrayBuffer(4));

	constructor(file: string, first: object) {
		const workerData = { file, first, busy: this.#busy };
		this.#worker = new Worker(BEAT, { eval: true, execArgv: [], workerData });
		this.#worker.unref();
	}

	set(data: object): void {
		// oxlint-disable-next-line unicorn/require-post-message-target-origin -- It is no window.
		this.#worker.postMessage(data);
	}

	/** No beat follows once this returns. */
	stop(): void {
		while (Atomics.compareExchange(this.#busy, 0, 0, 2) === 1) Atomics.wait(this.#busy, 0, 1, 50);
		void this.#worker.terminate();
	}
}
