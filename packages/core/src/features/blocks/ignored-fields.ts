// Fields of block.json that older releases pass over in silence, at the cost of part of the block.
// `apiVersion` is not among them: from 6.1 on, a release treats a version it does not know as 2.
import type { Finding } from '../../base/finding';
import { isRecord } from '../../base/shapes';
import type { Configuration } from '../../config/configuration';
import { readSupportedReleases } from '../../config/supported-releases';
import { compareReleases } from '../../releases/release-number';
import { describeReleases } from '../../releases/releases';
import { type Block, findingAt } from './block';
import { type Blocks, displayed } from './plan';

interface NewerField {
	/** Its path in block.json. */
	name: string;
	since: string;
	/** Whether the block relies on it. */
	isUsed: (block: Block) => boolean;
	loss: string;
	remedy: string;
}

const itemsOf = (value: unknown): unknown[] => [value].flat().filter(Boolean);

const NEWER_FIELDS: NewerField[] = [
	{
		name: 'blockHooks',
		since: '6.4',
		isUsed: ({ metadata: { blockHooks } }) =>
			isRecord(blockHooks) && Object.keys(blockHooks).length > 0,
		loss: 'the block is not inserted next to the blocks that it names',
		remedy: 'On those releases, add its output with a render_block filter.',
	},
	{
		name: 'viewStyle',
		since: '6.5',
		isUsed: ({ metadata: { viewStyle, style } }) =>
			itemsOf(viewStyle).some((item) => !itemsOf(style).includes(item)),
		loss: 'the block goes without this stylesheet',
		remedy: 'Name it in style, which the editor loads too.',
	},
	{
		name: 'viewScriptModule',
		since: '6.5',
		// A module that is built here has the finding `modules-too-early`.
		isUsed: ({ metadata, references }) =>
			itemsOf(metadata.viewScriptModule).length > 0 &&
			!references.some(({ type, origin }) => type === 'module' && origin?.type === 'entry'),
		loss: 'the block goes without this module',
		remedy: 'Name a classic script in viewScript instead.',
	},
	{
		name: 'variations',
		since: '6.7',
		isUsed: ({ references }) => references.some(({ field }) => field === 'variations'),
		loss: 'the block goes without the variations of this PHP file, and the editor may fail to start',
		remedy: 'List the variations in block.json itself.',
	},
	{
		name: 'supports.autoRegister',
		since: '7.0',
		isUsed: ({ metadata: { supports, editorScript, script } }) =>
			isRecord(supports) && Boolean(supports.autoRegister) && !editorScript && !script,
		loss: 'the editor does not have the block',
		remedy: 'Register the block in an editorScript.',
	},
];

/** One finding for each field, which names the other blocks that have it too. */
export function checkIgnoredFields({ blocks }: Blocks, config: Configuration): Finding[] {
	const { wordpress, assumeProvided } = config.settings;
	if (wordpress === false) return [];
	const supported = readSupportedReleases(config);
	const { declared, severity } = supported;
	if (!declared) return [];

	return NEWER_FIELDS.flatMap(({ name, since, isUsed, loss, remedy }) => {
		const releases = supported.releases.filter((release) => compareReleases(release, since) < 0);
		const isOpen = releases.length > 0 && !assumeProvided.includes(`block.json#${name}`);
		const [first, ...others] = isOpen ? blocks.filter(isUsed) : [];
		if (!first) return [];
		const finding = findingAt(
			first,
			{ field: name.split('.')[0] ?? name },
			{
				code: 'ignored-block-field',
				severity,
				message: `WordPress ${describeReleases(releases)} cannot read this ${name}, so there ${loss}. It needs ${since}.`,
				remedies: [
					`Require WordPress ${since}: raise ${declared.where}.`,
					remedy,
					`If the block can do without it there, add "block.json#${name}" to assumeProvided.`,
				],
			},
		);
		const alsoIn = others.map(({ file }) => config.sources.display(file));
		return { ...displayed(finding, config), releases, ...(alsoIn.length > 0 && { alsoIn }) };
	});
}
