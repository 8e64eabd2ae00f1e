import type { Offer } from '../resolve/offer';
import { packageNameOf } from '../resolve/request';
import type { Layout, LayoutPackage } from './layout';

export function findOwnPackage(
	request: string,
	layout: Layout | undefined,
): LayoutPackage | undefined {
	const name = packageNameOf(request);
	return layout?.packages.find((own) => own.name === name);
}

/** The forms in which the project registers a package of its namespace. Its folder decides the names. */
export function offerOfOwn(request: string, own: LayoutPackage): Offer {
	const subpath = `.${request.slice(own.name.length)}`;
	const id = own.sharesModules ? own.modules[subpath]?.id : undefined;
	const script = { global: own.script?.global ?? [], handle: own.script?.id ?? request };
	if (id !== undefined) {
		return { as: own.script?.global && subpath === '.' ? 'both' : 'module', script, id };
	}
	if (!own.script?.global) return { as: 'nothing' };
	return { as: subpath === '.' ? 'script' : 'subpath', script };
}
