// In a strict ES module, webpack takes an external's whole value for its default export. That is
// wrong for the few globals that have a `default` member, so such an import goes through a shim.
import { glueFor, type RequestContext, type Resolution, WpAssetsError } from '@wp-assets/core';
import { type DewpProject, dewpRules, escapeRegExp } from '@wp-assets/core/adapter';
import type { Compiler } from 'webpack';
import type { Session } from '../session';

export function needsDefaultShim(
	{ dewp }: DewpProject,
	request: string,
	resolution: Resolution,
	{ kind, importer }: RequestContext,
): boolean {
	if (kind === 'library' || resolution.type !== 'global' || importer === undefined) return false;
	return (
		glueFor(request, resolution).defaultImport === 'member' &&
		dewp.readsDefaultMember(importer, request)
	);
}

export function redirectDefaultImports(compiler: Compiler, session: Session): void {
	// Rspack tests the pattern natively, where a hook would cost a call into JavaScript for each import.
	const pattern = new RegExp(`^(?:${dewpRules.withDefaultMember.map(escapeRegExp).join('|')})$`);
	new compiler.webpack.NormalModuleReplacementPlugin(pattern, (data) => {
		const { request } = data;
		const project = session.tryProject();
		if (project instanceof WpAssetsError) return;

		const use = { kind: session.kindOf(project), importer: data.contextInfo.issuer };
		if (needsDefaultShim(project, request, project.resolve(request, use), use)) {
			data.request = shimFor(request);
		}
	}).apply(compiler);
}

function shimFor(request: string): string {
	const from = JSON.stringify(request);
	const code = `import all from ${from};export * from ${from};export default all.__esModule?all.default:all`;
	return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
}
