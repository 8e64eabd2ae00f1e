// Imports that no release can serve in the way that they are written.
import type { Finding } from '../../base/finding';
import { packageNameOf } from '../../base/request';
import type { GlobalResolution } from '../../model/resolution';
import type { Requirement, Use } from './requirements';

type Reason = NonNullable<GlobalResolution['flaw']>;

export function invalidUses({ uses }: Requirement, flaw?: Reason): Use[] {
	return uses.filter(
		({ resolution }) =>
			resolution.type === 'global' && resolution.flaw && (!flaw || resolution.flaw === flaw),
	);
}

export function describeInvalidImport(
	flaw: Reason,
	request: string,
): Pick<Finding, 'code' | 'message' | 'remedies'> {
	switch (flaw) {
		case 'subpath':
			return {
				code: 'subpath-import',
				message: `${request} reaches inside a package of which WordPress loads only the root, so your code will not load.`,
				remedies: [
					`Import from "${packageNameOf(request)}" instead.`,
					`To bundle a copy of that file, add "${request}" to bundledPackages.`,
				],
			};
		case 'module-only':
			return {
				code: 'module-in-script',
				message: `${request} is a script module, which a classic script cannot import statically, so your code will not load.`,
				remedies: [
					'Build this entry as a module (viewScriptModule in block.json).',
					`On WordPress 7.0 and later, use await import("${request}").`,
				],
			};
		case 'script-in-module':
			return {
				code: 'script-in-module',
				message: `${request} is a classic script, which a script module cannot import.`,
				remedies: [
					'Set scriptsInModules to read it from its global, and register to have it enqueued with the module.',
					`To bundle a copy, install it and add "${request}" to bundledPackages.`,
				],
			};
	}
}
