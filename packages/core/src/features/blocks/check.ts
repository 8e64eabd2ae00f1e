import { type Finding, hasErrors } from '../../base/finding';
import { basename, dirname, join, withoutQuery } from '../../base/paths';
import type { Configuration } from '../../config/configuration';
import type { BuildRecord } from '../../model/build-record';
import type { FolderBuild } from '../../stages/context';
import { isRegistered } from '../register/record';
import { type Block, findingAt, type Reference } from './block';
import { collect, type Collection } from './collection';
import { createLinker, type Link } from './link';
import { missingFile } from './origins';
import { type Blocks, displayed } from './plan';
import { blocksOf } from './record';

/** What is wrong with the blocks, as far as this build can tell. */
export function checkBlocks(
	blocks: Blocks,
	{ record: build, records, target: { outputDir } }: FolderBuild,
	context: Configuration,
): Finding[] {
	if (hasErrors(blocks.findings)) return blocks.findings;

	const linkOf = createLinker(blocks, records, outputDir);
	const all = blocksOf(records).map((block) => ({
		...block,
		file: join(outputDir, block.source ?? '.', block.path),
	}));
	const collection = collect(all, records.some(isRegistered), outputDir);
	const findings = checkCollection(collection, build, outputDir, context);

	const hidden: Finding[] = [];
	for (const block of blocks.blocks) {
		for (const reference of block.references) {
			const link = linkOf(reference);
			if (isMissing(reference, link, build, blocks)) {
				findings.push(missingFile(block, reference, context));
			}
			if (link.build !== build) continue;
			if (link.isUnsplit) findings.push(unsplitStyle(block, reference, link));
			hidden.push(...checkAssetFile(block, reference, link, build));
		}
	}
	// One option is the cause for every block.
	const [first, ...others] = hidden.map((finding) => displayed(finding, context));
	const alsoIn = [
		...new Set(others.flatMap(({ file = '' }) => (file === first?.file ? [] : file))),
	];
	return [
		...blocks.findings,
		...findings.map((finding) => displayed(finding, context)),
		...(first ? [{ ...first, ...(alsoIn.length > 0 && { alsoIn }) }] : []),
	];
}

/** The files that a block.json names, and that were left to a build which never came. */
export function findUnbuiltFiles(
	blocks: Blocks,
	{ records, target: { outputDir } }: FolderBuild,
	context: Configuration,
): Finding[] {
	const linkOf = createLinker(blocks, records, outputDir);
	const exists = (file: string) => context.host.exists(join(outputDir, file));
	const written = blocks.blocks.filter(({ path }) => exists(path));
	return written.flatMap((block) =>
		block.references.flatMap((reference) => {
			const link = linkOf(reference);
			const { state, files } = link;
			if (state !== 'pending' || reference.type === 'php' || files.every(exists)) return [];
			// The check has named that one already.
			if (records.some((build) => isMissing(reference, link, build, blocks))) return [];
			const kind = reference.type === 'style' ? blocks.stylesKind : reference.type;
			const format =
				kind === 'module' ? 'script modules (format "es")' : 'classic scripts (format "iife")';
			const finding = findingAt(block, reference, {
				code: 'unbuilt-block-file',
				severity: 'warning',
				message: `${reference.field} names "${reference.value}", but no build has made ${files.join(' and ')}.`,
				remedies: [
					`Add a build of ${format} into the same folder, with the option blocks and no block's script as its input.`,
					'If that build runs later, in a process of its own, there is nothing to fix.',
				],
			});
			return displayed(finding, context);
		}),
	);
}

/** A path that stands for no entry of the blocks is missing once a build of its kind has not made it. */
function isMissing(reference: Reference, link: Link, build: BuildRecord, blocks: Blocks): boolean {
	if (link.state !== 'pending') return link.state === 'missing' && link.build === build;
	const kind = reference.type === 'style' ? blocks.stylesKind : reference.type;
	const isBuilt = kind === 'module' && blocks.entries.module.size === 0 ? 'script' : kind;
	return !reference.origin && build.kind === isBuilt;
}

function unsplitStyle(block: Block, reference: Reference, { files }: Link): Finding {
	return findingAt(block, reference, {
		code: 'unsplit-block-style',
		severity: 'warning',
		message:
			`"${reference.value}" was not built as a file of its own, so ${reference.field} now names ` +
			`${files.join(' and ')}. That holds all the styles that the script imports, the editor's too.`,
		remedies: [`Name the source in ${reference.field}, such as "file:./style.scss".`],
	});
}

function checkAssetFile(
	block: Block,
	reference: Reference,
	{ scripts }: Link,
	{ assetPaths }: BuildRecord,
): Finding[] {
	const file = scripts?.at(-1)?.file;
	if (file === undefined) return [];
	// WordPress cuts off three characters, whatever the extension is.
	const expected = `${file.slice(0, -'.js'.length)}.asset.php`;
	if (join(withoutQuery(assetPaths[file] ?? '')) === join(expected)) return [];
	return [
		findingAt(block, reference, {
			code: 'hidden-asset-file',
			severity: 'warning',
			message: `WordPress looks for ${expected}, which is not written, so ${file} will load without its dependencies.`,
			remedies: [
				file.endsWith('.js')
					? 'Leave combineAssets, outputFormat and outputFilename unset in a build of blocks.'
					: 'Have the bundler name its scripts and modules ".js".',
			],
		}),
	];
}

type Placed = Pick<Block, 'file' | 'path'>;

/** WordPress looks a block up in a manifest by the name of its folder alone. */
function checkCollection(
	{ listed, single }: Collection<Placed>,
	build: BuildRecord,
	outputDir: string,
	{ sources }: Configuration,
): Finding[] {
	const folderOf = ({ file }: Placed) => sources.display(dirname(file));
	const rivalOf = (block: Placed) => {
		const rival = listed.get(basename(dirname(join(outputDir, block.path))));
		return rival === block ? undefined : rival;
	};
	const findings: Finding[] = [];
	for (const block of listed.values()) {
		const rival = rivalOf(block);
		if (!rival) continue;
		findings.push({
			code: 'block-folder-clash',
			severity: 'error',
			message: `WordPress would give the block in ${folderOf(block)} the metadata of the one in ${folderOf(rival)}, since it looks in the manifest by the folder's name alone.`,
			remedies: ['Rename one of the two folders.'],
			file: block.file,
		});
	}
	// `build.php` registers these before the manifest.
	for (const block of isRegistered(build) ? [] : single) {
		const rival = rivalOf(block);
		if (!rival) continue;
		findings.push({
			code: 'block-folder-clash',
			severity: 'warning',
			message: `Once the manifest is registered, WordPress gives this block the metadata of ${sources.display(rival.file)}.`,
			remedies: ['Register it before the manifest, as the option register does, or move it.'],
			file: block.file,
		});
	}
	return findings;
}
