import { WpAssetsError } from '@wp-assets/core';
import type { Compiler } from 'webpack';
import { addBlocks } from './blocks';
import { shareChunks } from './chunks';
import { report } from './findings';
import { rewriteFiles } from './output/files';
import { redirectDefaultImports } from './quirks/default-import';
import { keepNamespaceImports } from './quirks/namespace-import';
import { followPackageJson } from './quirks/rspack-cache';
import { writePhpWhole, writesToDisk } from './quirks/whole-php';
import { NAME, Session } from './session';

/** Taps a compiler for all that DEWP's own members do not cover. */
export function follow(compiler: Compiler, session: Session): void {
	compiler.hooks.thisCompilation.tap(NAME, () => session.reset());
	redirectDefaultImports(compiler, session);
	keepNamespaceImports(compiler, session);
	followPackageJson(compiler);
	addBlocks(compiler, session);
	const project = session.tryProject();
	const shares =
		!(project instanceof WpAssetsError) &&
		project.settings.sharedChunks &&
		session.kindOf(project) === 'script';
	if (shares) shareChunks(compiler);
	writePhpWhole(compiler);
	// In development webpack writes in spite of errors, which would put new scripts beside old lists.
	compiler.hooks.shouldEmit.tap(NAME, () =>
		session.outcome?.failed && !session.emitsOnErrors ? false : undefined,
	);
	compiler.hooks.emit.tap(NAME, (compilation) => {
		if (writesToDisk(compiler)) report(compilation, session.outcome?.backUp() ?? []);
	});
	compiler.hooks.afterEmit.tapPromise(NAME, (compilation) =>
		rewriteFiles(compilation, session.outcome?.written() ?? []),
	);
}
