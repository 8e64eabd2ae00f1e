import { packageNameOf } from '../../base/request';
import type { ProvidedAs } from '../../model/resolution';
import type { Layout, LayoutPackage } from './layout';

export function findOwnPackage(request: string, layout: Layout): LayoutPackage | undefined {
	const name = packageNameOf(request);
	return layout.packages.find((own) => own.name === name);
}

/** The forms in which the project registers a package of its namespace. Its folder decides the names. */
export function ownProvidedAs(request: string, own: LayoutPackage): ProvidedAs {
	const subpath = `.${request.slice(own.name.length)}`;
	const id = own.sharesModules ? own.modules[subpath]?.id : undefined;
	const script = { global: own.script?.global ?? [], handle: own.script?.id ?? request };
	if (id !== undefined) {
		return { as: own.script?.global && subpath === '.' ? 'both' : 'module', script, id };
	}
	if (!own.script?.global) return { as: 'nothing' };
	return { as: subpath === '.' ? 'script' : 'subpath', script };
}
