// The runtimes' defaults suit programs that run for long. A build is over in a second.
import { setFlagsFromString } from 'node:v8';

/** Read by esbuild's process: it collects garbage rarely, until its heap gets large. */
export function tuneEsbuild(): void {
	process.env.GOGC ??= '400';
	process.env.GOMEMLIMIT ??= '512MiB';
}

/**
 * V8 optimizes hot functions on other threads. That takes a core from esbuild, and mostly ends too late
 * to help, so here a function must be hotter. Call it last: Node's own modules load more slowly after it.
 */
export function tuneV8(): void {
	// From Node 22 on, V8 has a quick optimizer for such functions, and no such flag.
	if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=1000000');
}
