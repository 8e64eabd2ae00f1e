export { formatSize as size } from '@wp-assets/core/internal';

/** `started` is a time from `process.uptime()`, which unlike `performance` has no module to load. */
export function durationSince(started: number): string {
	const seconds = process.uptime() - started;
	return seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}

export function count(number: number, one: string, many = `${one}s`): string {
	return `${number} ${number === 1 ? one : many}`;
}
