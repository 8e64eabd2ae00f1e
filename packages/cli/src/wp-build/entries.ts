// Bundles that start from generated code: to set a global, or to gather a route's components.
import { join, parse } from 'node:path';
import type { Compiler, RspackPluginInstance, RuleSetRule } from '@rspack/core';
import type { Finding } from '@wp-assets/core';
import { type Bundle, entryCode } from '@wp-assets/core/internal/wp-build';
import { toRequest } from '../config/build-config';
import { realPath } from '../disk';
import { functionLoader } from '../loaders/loader';
import { toError } from '../rspack/findings';
import type { LayoutContext } from './context';

const QUERY = '?wp-assets-entry=';

/** The generated code goes by the name of the first source, which is what findings should show. */
export function entryRequest(bundle: Bundle, root: string): string {
	const request = toRequest(join(root, bundle.sources[0] ?? ''));
	return entryCode(bundle) ? request + QUERY + encodeURIComponent(bundle.name) : request;
}

export function entryRule(bundles: Bundle[]): RuleSetRule {
	const loader = functionLoader(function () {
		const name = decodeURIComponent(this.resourceQuery.slice(QUERY.length));
		const bundle = bundles.find((one) => one.name === name);
		return bundle && entryCode(bundle);
	});
	return {
		resourceQuery: new RegExp(`^\\${QUERY}`),
		type: 'javascript/auto',
		sideEffects: true,
		// `exportsCheck` says it in the words of routes.
		parser: { reexportExportsPresence: false },
		use: [loader],
	};
}

/** Reports the routes and the init modules that lack the export which their page asks for. */
export function exportsCheck(
	bundles: Bundle[],
	{ layout, root }: LayoutContext,
): RspackPluginInstance {
	const initIds = layout.pages.flatMap(({ init }) => init);
	const wanted = bundles.flatMap((bundle) => {
		if (initIds.includes(bundle.id)) return bundle.sources.map(missingInit);
		return entryCode(bundle) ? bundle.sources.map(missingExport) : [];
	});
	const apply = ({ hooks }: Compiler) =>
		hooks.afterCompile.tap('wp-assets', ({ modules, moduleGraph, errors, warnings }) => {
			// A file with a fault has no known exports.
			if (errors.length > 0) return;
			const byFile = new Map([...modules].map((module) => [Object(module).resource, module]));
			for (const { name, ...finding } of wanted) {
				const module = byFile.get(toRequest(realPath(join(root, finding.file ?? ''))));
				const provided = module && moduleGraph.getProvidedExports(module);
				if (Array.isArray(provided) && !provided.includes(name))
					(finding.severity === 'error' ? errors : warnings).push(toError([finding]));
			}
		});
	return { apply };
}

/** A finding, with the name of the export whose absence it reports. */
type Wanted = Finding & { name: string };

function missingInit(file: string): Wanted {
	return {
		name: 'init',
		code: 'missing-init-export',
		severity: 'warning',
		message: 'This init module does not export init, so its page will stay blank.',
		remedies: ['Add it: export async function init() {}'],
		file,
	};
}

function missingExport(file: string): Wanted {
	const { name } = parse(file);
	return {
		name,
		code: 'missing-route-export',
		severity: 'error',
		message: `This file does not export ${name}, so the route has nothing to show for it.`,
		remedies: [`Export the component by that name: export const ${name} = …`],
		file,
	};
}
