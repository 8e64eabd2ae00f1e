// Spells the core's resolutions as webpack externals. The spelling goes into module ids and hashes,
// so it is DEWP's wherever DEWP has one.
import { type ExternalResolution, glueFor, type Kind } from '@wp-assets/core';
import { dewpRules } from '@wp-assets/core/adapter';
import type { Compiler } from 'webpack';
import type { External, Value } from '../members';
import type { Session } from '../session';

export function externalFor(
	request: string,
	resolution: ExternalResolution,
	kind: Kind,
	{ compiler, useModules }: Session,
): External {
	if (kind === 'library') return bareImport(request, resolution, compiler);
	const declared = resolution.declared as Value | undefined;

	if (resolution.type === 'global') {
		const { expression, isAdapted } = glueFor(request, resolution);
		if (isAdapted) return [expression, 'var'];
		const value = declared ?? dewpRules.spellGlobal(resolution.global);
		return useModules ? withType(value, 'window') : [value];
	}

	if (kind === 'script') return lazyImport(resolution.id, compiler);
	const value = declared ?? dewpRules.spellModule(resolution.id);
	// Rspack's `modern-module` does not await an external of the type `import`, and hands on the promise.
	const isModern = compiler?.options.output.enabledLibraryTypes?.includes('modern-module');
	if (!value || isModern) return [resolution.id, importType(compiler)];
	return useModules ? [value] : withType(value, 'import');
}

/** A value may name its own type, as in `module lodash`. */
function withType(value: Value, type: string): External {
	const [first] = [value].flat();
	return typeof first === 'string' && /^[a-z0-9-]+ /.test(first) ? [value] : [value, type];
}

/** webpack refuses `import` for a target that it does not know to have it. WordPress 7.0's do. */
function lazyImport(id: string, compiler: Compiler | undefined): External {
	if (compiler?.options.output.environment?.dynamicImport) return [id, 'import'];
	const asEsModule = 'function(m){return Object.assign({__esModule:true},m)}';
	return [`import(${JSON.stringify(id)}).then(${asEsModule})`, 'promise'];
}

function bareImport(
	request: string,
	resolution: ExternalResolution,
	compiler: Compiler | undefined,
): External {
	if (compiler?.options.output.module) return [request, importType(compiler)];
	const type = compiler?.options.output.library?.type ?? '';
	if (/^(?:amd|system)/.test(type)) return [request, type];
	if (!type.startsWith('umd')) return [request, 'commonjs2'];
	const root = resolution.type === 'global' ? resolution.global : request;
	return [{ root, amd: request, commonjs: request, commonjs2: request }, type];
}

/** `module-import` keeps each import static or lazy, as it was written. It came with webpack 5.94. */
function importType(compiler: Compiler | undefined): string {
	const minor = Number(compiler?.webpack.version.split('.')[1]);
	return compiler && !('rspack' in compiler) && minor < 94 ? 'module' : 'module-import';
}
