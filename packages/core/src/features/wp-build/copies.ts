// `wpCopyFiles`: where a file goes, and the renaming that lets a PHP file load beside its original.
import { fail } from '../../base/finding';
import type { Host } from '../../base/host';
import { basename, dirname, join, relative } from '../../base/paths';
import type { OutputFile } from '../../model/chunk-graph';
import type { Copy, LayoutPackage, PhpTransform } from './layout';

/** A package's copies. Their paths, like `outputDir`, are relative to the project's root. */
export function copyFiles(own: LayoutPackage, outputDir: string, host: Host): OutputFile[] {
	return own.copies.map((copy) => {
		const { source, php } = copy;
		const content =
			php && source.endsWith('.php')
				? transformPhp(host.readText(source) ?? '', php)
				: host.readBytes(source);
		if (content !== undefined) return { path: copyPath(copy, own, outputDir), content };
		return fail({
			code: 'missing-entry',
			message: `wpCopyFiles names ${source}, but there is no such file.`,
			remedies: ["Fix the path, which starts at the package's folder."],
			file: `${own.folder}/package.json`,
		});
	});
}

function copyPath(
	{ source: file, to, php }: Copy,
	{ folder }: LayoutPackage,
	outputDir: string,
): string {
	if (to !== undefined) return join(folder, to);
	const path = join(outputDir, 'scripts', basename(folder), relative(`${folder}/src`, file));
	if (!php || !file.endsWith('.php')) return path;
	if (php.flattenIndexFiles && basename(file) === 'index.php') return `${dirname(path)}.php`;
	return `${path.slice(0, -'.php'.length)}${php.filenameSuffix ?? ''}.php`;
}

/** Renames whole words, in strings and comments too, since PHP names its callbacks in strings. */
function transformPhp(code: string, transform: PhpTransform): string {
	const { functionPrefix = '', classSuffix = '', addActionPriority } = transform;
	const declared = functionPrefix ? [...code.matchAll(/^\s*function\s+&?(\w+)\s*\(/gm)] : [];
	const functions = [
		...(transform.prefixFunctions ?? []),
		...declared.map(([, name = '']) => name),
	];
	const names = new Map([
		...(transform.suffixClasses ?? []).map((name) => [name, name + classSuffix] as const),
		...functions.map((name) => [name, functionPrefix + name.replace(/^wp_/, '')] as const),
	]);
	const renamed = code.replace(/\w+/g, (word) => names.get(word) ?? word);
	if (!addActionPriority) return renamed;
	return renamed.replace(
		/add_action\(\s*'init',\s*'gutenberg_register_block_\w+'(?=\s*\))/,
		(call) => `${call}, ${addActionPriority}`,
	);
}
