// The output folder while the dev server runs: what build.php registers, and what the pages are told.
import { type Finding, formatFinding, type Project } from '@wp-assets/core';
import { isAssetFile, textOf } from '@wp-assets/core/adapter';
import { HOT_FOLDER, type HotFolder, type Reload } from '@wp-assets/core/hot';
import type { Described } from './graphs';

/** What PHP reads, such as templates and block.json. */
const READ_BY_PHP = /\.(?:php|json|html|twig)$/;
/** The files that only list the build. */
const LISTS = /^(?:build\.php|blocks-manifest\.php|assets\.\w+|wp-assets\/.*)$/;

const fromOutputDir = (file: string) => `${HOT_FOLDER}/dev/${file}`;
const isError = ({ severity }: Finding) => severity === 'error';

export class DevOutput {
	readonly #folder: HotFolder;
	/** The text of each file that was last written. */
	#last: Map<string, string> | undefined;

	constructor(folder: HotFolder) {
		this.#folder = folder;
	}

	/** `file` is named from the dev server's own output. */
	markStylesheet(css: string, file: string): string {
		return this.#folder.markStylesheet(css, fromOutputDir(file));
	}

	/** Writes nothing if a finding is an error. Returns all findings. */
	write(project: Project, { graphs, findings: earlier }: Described): Finding[] {
		const target = { outputDir: this.#folder.devDir, owner: this, isDevelopment: true };
		const outcome = project.finish(graphs[0], target, graphs[1]);
		const bundled = graphs
			.flatMap(({ chunks }) => chunks)
			.flatMap(({ script, styles }) => [...(script ? [script] : []), ...styles]);
		const all = [...earlier, ...outcome.findings];
		const findings = [...new Map(all.map((one) => [formatFinding(one), one])).values()];
		if (findings.some(isError)) return this.fail(findings);

		outcome.write(bundled);
		const files = [...bundled, ...outcome.files];
		const now = new Map(files.map((file) => [file.path, textOf(file)]));
		const last = this.#last;
		this.#last = now;
		const changed = [...now].filter(([path, text]) => last?.get(path) !== text);
		const sheets = changed.filter(([path]) => path.endsWith('.css'));
		this.#folder.publish(findings, {
			styles: Object.fromEntries(sheets.map(([path, css]) => [fromOutputDir(path), css])),
			php: ['build.php', ...changed.map(([path]) => fromOutputDir(path))].filter((path) =>
				path.endsWith('.php'),
			),
			reloads: reloadsFor(last ?? new Map(), now),
		});
		this.#folder.divert();
		return findings;
	}

	/** The site keeps the files that it has, which at first are the built ones. */
	fail(findings: Finding[]): Finding[] {
		this.#folder.publish(findings, { php: ['build.php'] });
		this.#folder.divert();
		return findings;
	}
}

function reloadsFor(last: Map<string, string>, now: Map<string, string>): Reload[] {
	for (const file of new Set([...now.keys(), ...last.keys()])) {
		// Only WordPress knows on which pages a new script or stylesheet belongs.
		if (/\.(?:js|css)$/.test(file) && last.has(file) !== now.has(file))
			return [{ reason: `${file} is ${now.has(file) ? 'new' : 'gone'}.` }];
		if (!READ_BY_PHP.test(file) || LISTS.test(file) || isAssetFile(file)) continue;
		const [before, after] = [last, now].map((files) => withoutVersion(file, files.get(file)));
		if (before !== after) return [{ reason: `${file} has changed.` }];
	}
	return [];
}

/** A block's version may follow its stylesheets, which are swapped in place. */
function withoutVersion(file: string, text: string | undefined): string | undefined {
	return file.endsWith('block.json') ? text?.replace(/"version":\s*"[^"]*"/, '') : text;
}
