import { WpAssetsError } from '@wp-assets/core';
import type { Compiler } from 'webpack';
import { addBlocks } from './blocks';
import { shareChunks } from './chunks';
import { writeThroughCore } from './output/write';
import { redirectDefaultImports } from './quirks/default-import';
import { keepNamespaceImports } from './quirks/namespace-import';
import { followPackageJson } from './quirks/rspack-cache';
import { restoreGettext } from './restore';
import { editRuntime } from './runtime';
import { NAME, Session } from './session';

/** Taps a compiler for all that DEWP's own members do not cover. */
export function follow(compiler: Compiler, session: Session): void {
	compiler.hooks.thisCompilation.tap(NAME, () => session.reset());
	redirectDefaultImports(compiler, session);
	keepNamespaceImports(compiler, session);
	followPackageJson(compiler);
	addBlocks(compiler, session);
	restoreGettext(compiler, session);
	const project = session.tryProject();
	const shares =
		!(project instanceof WpAssetsError) &&
		project.settings.sharedChunks &&
		session.kindOf(project) === 'script';
	if (shares) shareChunks(compiler);
	editRuntime(compiler, session);
	writeThroughCore(compiler, session);
}
