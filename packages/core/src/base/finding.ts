/** Something that is wrong with a build, or with its input. */
export interface Finding {
	/** A stable name for this kind of finding, such as `missing-export`. */
	code: string;
	severity: 'error' | 'warning';
	/** What is wrong, and what follows from it. */
	message: string;
	/** The ways out, the best first. */
	remedies: string[];
	/** Relative to the project's root. */
	file?: string;
	/** From 1. */
	line?: number;
	/** From 0. */
	column?: number;
	/** The files that lead from an entry to `file`, both included. */
	chain?: string[];
	/** The plugin that `releases` are of, such as `woocommerce`. Absent for WordPress. */
	host?: string;
	/** The releases that are affected. */
	releases?: string[];
	/** The other files with the same finding. */
	alsoIn?: string[];
}

/** Thrown where bad input keeps a build from going on. */
export class WpAssetsError extends Error {
	override readonly name = 'WpAssetsError';
	readonly findings: Finding[];

	constructor(findings: Finding[], options?: ErrorOptions) {
		super(findings.map(formatFinding).join('\n'), options);
		this.findings = findings;
	}
}

/** Stops the build with one error. */
export function fail(finding: Omit<Finding, 'severity'>, cause?: unknown): never {
	throw new WpAssetsError(
		[{ ...finding, severity: 'error' }],
		cause === undefined ? undefined : { cause },
	);
}

/** The whole finding as plain text, for a bundler's error or warning. */
export function formatFinding(finding: Finding): string {
	const { code, message, remedies, file, line, chain = [], alsoIn = [] } = finding;
	const place = file ? `${file}${line ? `:${line}` : ''}: ` : '';
	const lines = [`${place}${message} [${code}]`];
	if (chain.length > 1) lines.push(`Imported through: ${shorten(chain, 12).join(' > ')}`);
	if (alsoIn.length > 0) lines.push(`Also in: ${shorten(alsoIn, 6).join(', ')}`);
	return [...lines, ...remedies.map((remedy) => `- ${remedy}`)].join('\n  ');
}

function shorten(items: string[], most: number): string[] {
	if (items.length <= most + 1) return items;
	const half = most / 2;
	return [...items.slice(0, half), `(${items.length - most} more)`, ...items.slice(-half)];
}

/** A user's value as it should read in a message. */
export function show(value: unknown): string {
	if (typeof value === 'function') return 'a function';
	if (value instanceof Promise) return 'a promise';
	if (value instanceof RegExp || typeof value === 'number') return value.toString();
	try {
		const text = JSON.stringify(value) ?? 'undefined';
		return text.length > 120 ? `${text.slice(0, 120)}…` : text;
	} catch {
		return 'an object';
	}
}

export function messageOf(error: unknown): string {
	return error instanceof Error ? error.message : String(error);
}

export function hasErrors(findings: Finding[]): boolean {
	return findings.some(({ severity }) => severity === 'error');
}

/** Runs a step, and adds the findings that it throws to a list. */
export function attempt<T>(step: () => T, findings: Finding[]): T | undefined {
	try {
		return step();
	} catch (error) {
		if (!(error instanceof WpAssetsError)) throw error;
		findings.push(...error.findings);
		return undefined;
	}
}
