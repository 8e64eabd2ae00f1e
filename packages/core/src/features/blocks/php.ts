import { isStylePath } from '../../base/file-types';
import type { Finding } from '../../base/finding';
import type { Host } from '../../base/host';
import { basename, dirname, isInside, join, relative } from '../../base/paths';
import { escapeRegExp } from '../../base/regexp';
import { isRecord, isText } from '../../base/shapes';
import { decodeText } from '../../base/text';
import type { OutputFile } from '../../model/chunk-graph';
import type { Block } from './block';
import type { Tree } from './search';

const STRING = String.raw`(?:'([^'\n]*)'|"([^"$\n{]*)("?))`;
/** The file's own folder, or one above it, and the fixed text that follows. */
const PATH = new RegExp(
	String.raw`((?:(?:dirname|plugin_dir_path|trailingslashit)\s*\(\s*){0,8})__(DIR|FILE)__((?:\s*(?:,\s*\d+\s*)?\))*)(?:\s*\.\s*(?:DIRECTORY_SEPARATOR\s*\.\s*)?${STRING}(\s*\.)?)?`,
	'gi',
);
const INCLUDE = new RegExp(
	String.raw`(?<![\w$>'"-])(?:include|require)(?:_once)?\b[\s(]*(?:${STRING}(\s*\.)?|(\$|sprintf\b))`,
	'gi',
);
/** A path after a constant, as in `ACME_BUILD . 'card/part.php'`. */
const AFTER_CONSTANT = /(?<=[A-Z\d)]\s{0,8}\.\s{0,8}['"]\/?)[^'"\n$/][^'"\n$]{0,250}\.php(?=['"])/g;
/** What a build writes itself. */
const BUILT = /(?:\.[cm]?[jt]sx?|block\.json)$/;

/**
 * These PHP files, and those under the source folder that they include or read. PHP is not run, so
 * where part of a path is computed, each PHP file that it could lead to is taken.
 */
export function copyPhp(
	starts: string[],
	tree: Tree,
	outputDir: string,
	host: Host,
	findings: Finding[],
): OutputFile[] {
	const copies: OutputFile[] = [];
	const files = new Set(starts);
	const prefixes = new Set<string>();
	let allPhp: string[] | undefined;
	for (const file of files) {
		if (!tree.isInProject(file)) {
			findings.push({
				code: 'path-outside-project',
				severity: 'error',
				message: 'This is a link to a file outside the project, so it cannot be copied.',
				remedies: ['Put the file itself here.'],
				file,
			});
			continue;
		}
		const content = host.readBytes(file);
		if (!content) continue;
		copies.push({ path: relative(tree.source, file), content });
		if (!/\.(?:php|inc|phtml)$/i.test(file)) continue;

		const code = decodeText(content);
		const named = [
			...namedPaths(code, file),
			...builtPaths(code, basename(outputDir), tree.source, dirname(file)),
		];
		for (const { path, isWhole } of named) {
			if (isWhole) {
				if (tree.files.has(path) && !BUILT.test(path) && !isStylePath(path)) files.add(path);
			} else if (isInside(tree.source, path) && !prefixes.has(path)) {
				prefixes.add(path);
				allPhp ??= [...tree.files].filter(isPhp).sort();
				for (const other of startingWith(path, allPhp)) files.add(other);
			}
		}
	}
	return copies.sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** The file that Advanced Custom Fields renders a block with. It may also be one of the theme's. */
export function acfTemplate({ file, metadata: { acf } }: Block): string[] {
	const template = isRecord(acf) && acf.renderTemplate;
	return isText(template) ? [join(dirname(file), template.replace(/^file:/, ''))] : [];
}

export function isPhp(path: string): boolean {
	return path.endsWith('.php');
}

/** The paths in PHP code: whole ones, and the fixed starts of the others. */
function* namedPaths(code: string, file: string): Generator<{ path: string; isWhole: boolean }> {
	const at = (folder: string, text: string, isWhole: boolean) => {
		const isFolder = /(?:^|\/)\.{0,2}$/.test(text);
		const path = join(`${folder}/${text}`);
		return { path: isFolder ? `${path}/` : path, isWhole: isWhole && !isFolder };
	};

	for (const [, calls = '', anchor = '', ends = '', single, double, closed, more] of code.matchAll(
		PATH,
	)) {
		const extra = [...ends.matchAll(/\d+/g)].reduce((sum, [levels]) => sum + Number(levels) - 1, 0);
		const up = (calls.match(/dirname|plugin_dir_path/gi)?.length ?? 0) + Math.min(extra, 64);
		const isFile = anchor.toUpperCase() === 'FILE';
		if (isFile && up <= 0) continue;
		const folder = join(isFile ? file : dirname(file), '../'.repeat(Math.max(up, 0)));
		// `glob()` patterns and `sprintf()` formats are fixed only up to their first placeholder.
		const [text = '', rest] = (single ?? double ?? '').split(/[*?%]/);
		yield at(folder, text, closed !== '' && !more && rest === undefined);
	}
	for (const [, single, double, closed, more, computed] of code.matchAll(INCLUDE)) {
		yield at(dirname(file), single ?? double ?? '', closed !== '' && !more && !computed);
	}
}

/** The sources of what PHP code names by its place in the output folder, which is called `folder`. */
function* builtPaths(code: string, folder: string, source: string, beside: string) {
	const inFolder = new RegExp(
		String.raw`['"/]${escapeRegExp(folder)}/([^'"\n$*{%]+)(['"](?!\s*\.))?`,
		'g',
	);
	for (const [, rest = '', end] of code.matchAll(inFolder))
		yield { path: `${source}/${rest}`, isWhole: end !== undefined };
	// The constant may stand for the output folder, or for the block's folder in it.
	for (const [rest] of code.matchAll(AFTER_CONSTANT))
		for (const start of [source, beside]) yield { path: join(start, rest), isWhole: true };
}

function startingWith(prefix: string, sorted: string[]): string[] {
	let start = 0;
	for (let end = sorted.length; start < end;) {
		const middle = (start + end) >> 1;
		if ((sorted[middle] ?? '') < prefix) start = middle + 1;
		else end = middle;
	}
	let end = start;
	while (sorted[end]?.startsWith(prefix)) end++;
	return sorted.slice(start, end);
}
