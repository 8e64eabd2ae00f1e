// Blocks that are not ready for the editor's canvas, which is an iframe.
import { findOldApiVersions } from '../../analysis/api-versions';
import { findEditDocuments } from '../../analysis/edit-documents';
import { attempt, type Finding } from '../../base/finding';
import { isInstalled } from '../../base/installed';
import { parseJsonObject, positionAt } from '../../base/json';
import { withoutQuery } from '../../base/paths';
import type { CheckContext } from '../check/check-context';
import { reachesOutput } from '../check/requirements';

/** One finding for each block, since each has to be tried in the iframe. */
export function findOldBlocks(checking: CheckContext): Finding[] {
	const { graph, built, target, context, scripts, locate } = checking;
	const { sources, features } = context;
	const files = [
		...features.flatMap((feature) => feature.metadataFiles?.(built, target) ?? []),
		...graph.chunks.flatMap(({ modules }) => modules.filter((one) => one.endsWith('block.json'))),
	];
	const ofFiles = [...new Set(files.map((file) => sources.display(file)))].flatMap((file) => {
		const text = isInstalled(file) ? '' : (sources.text(file) ?? '');
		if (/"apiVersion"\s*:\s*[3-9]/.test(text)) return [];
		const metadata = attempt(() => parseJsonObject(text, file), []) ?? {};
		const { apiVersion, name } = metadata;
		// ACF sets the version itself. Some block.json files are no blocks, and only name a script to build.
		const isOwn = typeof name === 'string' && !name.startsWith('core/') && !metadata.acf;
		const isBlock = apiVersion ?? metadata.attributes ?? metadata.supports ?? metadata.render;
		if (!isOwn || !isBlock) return [];
		const position = positionAt(text, Math.max(text.indexOf('"apiVersion"'), 0));
		return { ...describeOld(`The block ${name}`, Number(apiVersion ?? 1)), file, ...position };
	});
	const ofScripts = [...scripts.values()].flatMap(({ module, text }) =>
		findOldApiVersions(text, withoutQuery(module)).map(({ version, ...position }) => ({
			...describeOld('This block', version),
			...locate([{ importer: module, request: '', position }]),
		})),
	);
	return [...ofFiles, ...ofScripts];
}

function describeOld(block: string, version: number): Finding {
	return {
		code: 'old-api-version',
		severity: 'warning',
		message: `${block} has apiVersion ${version}. Versions below 3 are deprecated since WordPress 6.9, and they no longer keep the editor's canvas out of an iframe.`,
		remedies: [
			version < 2
				? 'Put useBlockProps() on its outer element, set apiVersion to 3, and try the block in the editor.'
				: 'Set apiVersion to 3, and try the block in the editor.',
		],
	};
}

/** One finding for each file, at its first use. */
export function findOuterDocuments({ scripts, locate }: CheckContext): Finding[] {
	return [...scripts.values()].flatMap(({ module, text, chunks }): Finding[] => {
		const isOwn = text.includes('document') && !isInstalled(module);
		const first = (isOwn ? findEditDocuments(text, withoutQuery(module)) : []).find(({ member }) =>
			chunks.some((chunk) => reachesOutput(member, chunk)),
		);
		if (!first) return [];
		return [
			{
				code: 'global-document',
				severity: 'warning',
				message: `A block's edit code uses document.${first.member}. The block is in the editor's iframe, and the global document is the page around that.`,
				remedies: ["Put a ref on one of the block's elements, and use ref.current.ownerDocument."],
				...locate([{ importer: module, request: '', position: first }]),
			},
		];
	});
}
