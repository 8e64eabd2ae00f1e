import { stop } from 'esbuild';
import type { Builder } from '../build/builder';

const ESBUILD_IS_GONE = /^The service (?:was stopped|is no longer running)/;
/** One that dies on each attempt will not be helped by another. */
const ATTEMPTS = 3;

/** A plugin that answers after esbuild has died makes its library throw where nothing can catch it. */
export function ignoreLateAnswers(): void {
	process.on('unhandledRejection', (error) => {
		if (!ESBUILD_IS_GONE.test(Object(error).message)) throw error;
	});
}

/**
 * Runs a step, and a whole build in its place if esbuild's process has died. Ctrl+C ends that
 * process too, and then the result is `undefined`.
 */
export async function withRestart<T>(
	builder: Builder,
	step: (isRestart: boolean) => Promise<T>,
	isStopped: () => boolean,
): Promise<T | undefined> {
	for (let attempt = 1; !isStopped(); attempt++) {
		try {
			return await step(attempt > 1);
		} catch (error) {
			if (!ESBUILD_IS_GONE.test(Object(error).message) || attempt === ATTEMPTS) throw error;
			await builder.close();
			await stop();
		}
	}
	return undefined;
}
