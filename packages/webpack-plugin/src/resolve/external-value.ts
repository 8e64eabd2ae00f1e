// Spells the core's resolutions as webpack externals. The spelling goes into module ids and hashes,
// so it is DEWP's wherever DEWP has one.
import {
	type ExternalResolution,
	type GlobalResolution,
	glueFor,
	type Kind,
} from '@wp-assets/core';
import type { Compiler } from 'webpack';

type Value = string | string[] | Record<string, string | string[]>;

/** Without a type it has the plugin's: `window` for scripts, `import` for modules. */
export type External = [value: Value, type?: string];

const DEWP_MODULE_TYPES = new Map([
	['@wordpress/a11y', 'import'],
	['@wordpress/interactivity', 'module'],
	['@wordpress/interactivity-router', 'import'],
]);

export function dewpModuleExternal(id: string): string | undefined {
	const type = DEWP_MODULE_TYPES.get(id);
	return type && `${type} ${id}`;
}

export function globalExternal(global: string[]): string | string[] {
	const [name, ...members] = global;
	return name !== undefined && members.length === 0 ? name : [...global];
}

export function externalFor(
	request: string,
	resolution: ExternalResolution,
	kind: Kind,
	compiler: Compiler | undefined,
): External {
	if (kind === 'library') return bareImport(request, resolution, compiler);
	if (resolution.type === 'global') {
		const needsType = kind === 'module' || compiler?.options.externalsType === 'module-import';
		return readGlobal(request, resolution, needsType);
	}
	if (kind === 'script') return lazyImport(resolution.id, compiler);

	const value = (resolution.declared as Value | undefined) ?? dewpModuleExternal(resolution.id);
	return value ? [value] : [resolution.id, importType(compiler)];
}

function readGlobal(request: string, resolution: GlobalResolution, needsType: boolean): External {
	const { expression, isAdapted } = glueFor(request, resolution);
	if (isAdapted) return [expression, 'var'];
	const value = (resolution.declared as Value | undefined) ?? globalExternal(resolution.global);
	const hasOwnType = /^[a-z0-9-]+ /.test(resolution.global[0] ?? '');
	return needsType && !hasOwnType ? [value, 'window'] : [value];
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
