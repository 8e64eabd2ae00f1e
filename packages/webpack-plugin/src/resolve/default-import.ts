// In a strict ES module, webpack takes an external's whole value for its default export. That is
// wrong for the few globals that have a `default` member, so such an import goes through a shim.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { glueFor, type Kind, type Resolution, WpAssetsError } from '@wp-assets/core';
import { escapeRegExp, readImports, WITH_DEFAULT_MEMBER } from '@wp-assets/core/internal';
import type { Compiler } from 'webpack';
import type { Session } from '../session';

export function needsDefaultShim(
	request: string,
	resolution: Resolution,
	kind: Kind,
	importer: string | undefined,
): boolean {
	if (kind === 'library' || resolution.type !== 'global' || importer === undefined) return false;
	return (
		WITH_DEFAULT_MEMBER.has(request) &&
		/\.m?js$/.test(importer) &&
		glueFor(request, resolution).defaultImport === 'member' &&
		isStrictModule(importer) &&
		readsDefault(importer, request)
	);
}

export function redirectDefaultImports(compiler: Compiler, session: Session): void {
	// Rspack tests the pattern natively, where a hook would cost a call into JavaScript for each import.
	const pattern = new RegExp(`^(?:${[...WITH_DEFAULT_MEMBER].map(escapeRegExp).join('|')})$`);
	new compiler.webpack.NormalModuleReplacementPlugin(pattern, (data) => {
		const { request } = data;
		const project = session.tryProject();
		if (project instanceof WpAssetsError) return;

		const use = { kind: session.kindOf(project), importer: data.contextInfo.issuer };
		if (needsDefaultShim(request, project.resolve(request, use), use.kind, use.importer)) {
			data.request = shimFor(request);
		}
	}).apply(compiler);
}

function shimFor(request: string): string {
	const from = JSON.stringify(request);
	const code = `import all from ${from};export * from ${from};export default all.__esModule?all.default:all`;
	return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
}

function isStrictModule(file: string): boolean {
	if (file.endsWith('.mjs')) return true;
	for (let at = dirname(file), last = ''; at !== last; last = at, at = dirname(at)) {
		const manifest = join(at, 'package.json');
		if (existsSync(manifest)) return isOfTypeModule(manifest);
	}
	return false;
}

function isOfTypeModule(manifest: string): boolean {
	try {
		return JSON.parse(readFileSync(manifest, 'utf8').trim()).type === 'module';
	} catch {
		// The bundler reports a broken package.json.
		return false;
	}
}

function readsDefault(file: string, request: string): boolean {
	const code = existsSync(file) ? readFileSync(file, 'utf8') : '';
	const names = readImports(code, file)?.names.filter((name) => name.request === request) ?? [];
	if (names.length > 0) return names.some(({ name }) => name === 'default');
	// A namespace, or the result of an `import()`.
	return /\.default\b|\bdefault\s*:/.test(code);
}
