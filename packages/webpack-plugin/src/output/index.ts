import { join } from 'node:path';
import { type Finding, WpAssetsError } from '@wp-assets/core';
import { copyInputs, findUnreadOptions, reach, withoutQuery } from '@wp-assets/core/adapter';
import type { Compilation } from 'webpack';
import { toChunkGraph } from '../chunk-graph/index';
import { instancesOn } from '../chunk-graph/own-externals';
import { explainMissing, report } from '../findings';
import { driverOf } from '../internal';
import type { Session } from '../session';
import { emitFiles, outputDirOf } from './files';
import { checkRuntime } from './runtime-checks';
import { toTarget } from './target';

const SECOND_INSTANCE: Finding = {
	code: 'two-instances',
	severity: 'warning',
	message:
		'This config has more than one DependencyExtractionWebpackPlugin. The first decides each request that it knows, so the options of the others may have no effect.',
	remedies: [
		'Keep one. To replace that of wp-scripts, filter its plugins by plugin.constructor.name !== "DependencyExtractionWebpackPlugin".',
	],
};

/** All that follows the bundler's work: findings, and the files of a build that has not failed. */
export function addAssets(compilation: Compilation, session: Session): void {
	try {
		finish(compilation, session);
	} catch (error) {
		if (!(error instanceof WpAssetsError)) throw error;
		report(compilation, error.findings);
		session.outcome = { failed: true, write: () => [], written: () => [] };
		// So that watch mode sees the fix.
		compilation.fileDependencies.add(join(compilation.compiler.context, 'package.json'));
	}
}

function finish(compilation: Compilation, session: Session): void {
	const { plugin } = session;
	const project = session.project();
	compilation.fileDependencies.addAll(project.watchFiles.map((file) => join(file)));
	const copied = copyInputs(
		project.settings.copy,
		compilation.compiler.context,
		outputDirOf(compilation),
	);
	compilation.fileDependencies.addAll(copied.files);
	compilation.contextDependencies.addAll([
		...copied.folders,
		...project.watchFolders.map((one) => join(one)),
	]);
	report(compilation, project.warnings);
	if (!driverOf(compilation.compiler)) report(compilation, findUnreadOptions(plugin.options));
	if (instancesOn(compilation.compiler, plugin).length > 1) report(compilation, [SECOND_INSTANCE]);

	explainMissing(compilation, project, session.kindOf(project));
	const compilations = [...reach([compilation], ({ children }) => children)];
	if (compilations.some(({ errors }) => errors.length > 0) && !session.emitsOnErrors) return;

	const translation = toChunkGraph(compilation, session.kindOf(project), session);
	const target = toTarget(compilation, translation, project, plugin);
	const outcome = project.finish(translation.graph, target);
	session.outcome = outcome;
	report(compilation, [
		...outcome.findings,
		...checkRuntime(translation.graph, compilation, project),
	]);
	emitFiles(compilation, outcome.files);
	// As with DEWP, stats and manifest plugins find an asset file among its chunk's files.
	for (const [{ script }, original] of translation.originals) {
		const path = script && outcome.assetPaths.get(withoutQuery(script.path));
		if (path && compilation.getAsset(path)) original.files.add(path);
	}
}
