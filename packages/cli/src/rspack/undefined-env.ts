import type { ChunkGraph, Finding } from '@wp-assets/core';
import { type Host, memberName, parse, type Path, scopeOf, walk } from '@wp-assets/core/internal';
import { display } from '../paths';

const READS_ENV = /\bprocess\.env\b(?!\.NODE_ENV\b)/;
/** A script that asks whether `process` is there, or sets it, knows of browsers. */
const KNOWS_BROWSERS = /\btypeof\s+process\b|\b(?:window|self|global|globalThis)\.process\b/;

/** A browser has no `process`, so reading a variable that nothing defines throws. */
export function findUndefinedEnv({ chunks }: ChunkGraph, host: Host): Finding[] {
	return chunks.flatMap(({ script, modules }) => {
		const built = Buffer.from(script?.content ?? '');
		if (!built.includes('process.env')) return [];
		// Rspack has replaced what is defined or provided, and dropped the code that cannot run.
		const isLeft = (name: string) =>
			new RegExp(`(?<![\\w$.])${name.replace(/[.$]/g, '\\$&')}\\b`).test(built.toString());
		return modules.flatMap((module) => findIn(module, host, isLeft));
	});
}

function findIn(module: string, host: Host, isLeft: (name: string) => boolean): Finding[] {
	const code = host.readSource(module) ?? '';
	const program =
		READS_ENV.test(code) && !KNOWS_BROWSERS.test(code) && parse(code, module)?.program;
	const byName = new Map<string, Finding>();
	for (const path of program ? walk(program) : []) {
		const { node, parent } = path;
		if (
			code.slice(node.start ?? 0, node.end ?? 0) !== 'process.env' ||
			node.type !== 'MemberExpression'
		)
			continue;
		const key = path.key === 'object' && parent ? memberName(parent.node) : undefined;
		const name = key && /^[\w$]+$/.test(key) ? `process.env.${key}` : 'process.env';
		if (scopeOf(path, 'process') || isTried(path) || byName.has(name) || !isLeft(name)) continue;
		byName.set(name, {
			...warningFor(name),
			file: display(host.root, module),
			line: node.loc?.start.line,
		});
	}
	return [...byName.values()];
}

function isTried(start: Path): boolean {
	let path: Path | undefined = start;
	while (path && path.node.type !== 'TryStatement') path = path.parent;
	return path !== undefined;
}

function warningFor(name: string): Finding {
	const value = name === 'process.env' ? '{}' : '"its value"';
	return {
		code: 'undefined-env',
		severity: 'warning',
		message: `Nothing defines ${name}, and a browser has no process, so this throws when it runs.`,
		remedies: [
			`Give it a value in package.json: "wpAssets": { "define": ${JSON.stringify({ [name]: value })} }`,
		],
	};
}
