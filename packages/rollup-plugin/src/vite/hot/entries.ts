// What a build of this config would make, as far as that is known without building.
import { parse, resolve } from 'node:path';
import type { Project } from '@wp-assets/core';
import { isStyleEntry, projectEntries, toPosix } from '@wp-assets/core/adapter';
import { isWrapped } from '../../quirks/formats';
import type { UserConfig } from 'vite' with { 'resolution-mode': 'import' };

export const KINDS = ['script', 'module'] as const;

export interface DevEntry {
	kind: (typeof KINDS)[number];
	name: string;
	/** Absolute. */
	sources: string[];
	/** The stylesheet for its `style.*` imports, if they go apart. */
	split?: string;
	/** Whether a build puts its CSS into its script, so that no handle stands for that. */
	injectsStyles?: boolean;
}

export const keyOf = ({ kind, name }: DevEntry) => `${kind}/${name}`;

/** The config's own inputs. Pages are left out: WordPress does not load those. */
export function ownEntries(config: UserConfig, root: string, { settings }: Project): DevEntry[] {
	const { lib, cssCodeSplit, ...build } = {
		...config.build,
		...config.environments?.client?.build,
	};
	const bundler = build.rolldownOptions ?? build.rollupOptions;
	const input = bundler?.input ?? (lib ? lib.entry : config.input) ?? [];
	const [{ format = lib ? lib.formats?.[0] : undefined } = {}] = [bundler?.output ?? []].flat();
	const isClassic = format ? isWrapped(format) : settings.kind === 'script';
	const injectsStyles = isClassic && (cssCodeSplit ?? !(lib || settings.blocks));
	const pairs =
		typeof input === 'object' && !Array.isArray(input)
			? Object.entries(input)
			: [input].flat().map((file) => [parse(file).name, file] as const);
	return pairs
		.filter(([, file]) => !file.endsWith('.html'))
		.map(([name, file]) => ({
			kind: isClassic ? 'script' : 'module',
			name,
			sources: [toPosix(resolve(root, file))],
			injectsStyles,
		}));
}

/** The blocks' entries, those that the options name, and `own`. Of two with one name, the later counts. */
export function listEntries(
	project: Project,
	{ root, outputDir, own }: { root: string; outputDir: string; own: DevEntry[] },
): DevEntry[] {
	const plan = project.blocks(outputDir);
	const found = [
		...KINDS.flatMap((kind) =>
			projectEntries(project, kind, { root, outputDir, file: '' }).map(
				({ name, imports, split }): DevEntry => ({
					kind,
					name,
					sources: imports.map(toPosix),
					split,
				}),
			),
		),
		...own.map((entry) => ({ ...entry, split: plan?.splitsFor(entry.kind).get(entry.name) })),
	];
	const slotOf = (entry: DevEntry) => `${keyOf(entry)} ${hasScript(entry)}`;
	return [...new Map(found.map((entry) => [slotOf(entry), entry])).values()];
}

export function hasScript({ sources }: DevEntry): boolean {
	return !isStyleEntry({ imports: sources });
}
