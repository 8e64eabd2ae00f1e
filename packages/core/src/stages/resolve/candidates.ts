import { escapeRegExp } from '../../base/regexp';
import { knownRequests, WORDPRESS_SCOPE } from '../../releases/packages';
import type { Context } from '../context';

/** A filter that spares a bundler from asking about the requests which no standing rule covers. */
export function candidatePattern({ settings, features }: Context): RegExp {
	const scopes = ['wordpress', ...settings.presets, ...Object.keys(settings.externalNamespaces)];
	scopes.push(...features.flatMap((feature) => feature.scopes ?? []));
	const vendors = knownRequests().filter((request) => !request.startsWith(WORDPRESS_SCOPE));
	return new RegExp(
		`^@(?:${scopes.map(escapeRegExp).join('|')})/|^(?:${vendors.map(escapeRegExp).join('|')})$|react-refresh/runtime`,
	);
}
