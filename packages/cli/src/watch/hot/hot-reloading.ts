import { resolve, sep } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { HOT_FOLDER } from '@wp-assets/core/internal/hot';
import type { HookJob } from '../../build/job-hooks';
import type { Result } from '../../build/result';
import type { Built } from '../../commands/build';
import { HotOutput } from './hot-output';

/** What `--hot` adds to watch mode. */
export class HotReloading {
	readonly #root: string;
	readonly #outputs = new Map<string, HotOutput>();

	constructor(root: string) {
		this.#root = root;
	}

	readonly hookJob: HookJob = (outputDir, config, hasAdapter) => {
		const output = this.#outputs.get(outputDir) ?? new HotOutput(outputDir);
		this.#outputs.set(outputDir, output);
		return output.addJob(config, hasAdapter);
	};

	/** Whether a change at this path is its own, which matters where the output lies among the sources. */
	isOwn(path: string): boolean {
		return path.split(sep).includes(HOT_FOLDER);
	}

	async announce({ ok, summary, data }: Built, result: Result): Promise<void> {
		const findings = ok ? ofReleaseCheck(summary.findings, result) : summary.findings;
		const [written = [], removed = []] = [data.written, data.removed].map((paths) =>
			paths.map((path) => resolve(this.#root, path)),
		);
		for (const output of this.#outputs.values()) {
			if (ok && !findings.some(({ severity }) => severity === 'error'))
				await output.update(findings, { written, removed });
			else output.fail(findings);
		}
	}

	close(): void {
		for (const output of this.#outputs.values()) output.close();
	}
}

/** Other warnings, such as Sass's deprecations, are left to the terminal. */
function ofReleaseCheck(findings: Finding[], { reports }: Result): Finding[] {
	const codes = new Set(reports.flatMap((report) => report.findings.map(({ code }) => code)));
	return findings.filter(({ code, severity }) => severity === 'error' || codes.has(code));
}
