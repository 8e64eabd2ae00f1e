import { escapeRegExp } from '../../base/regexp';
import { knownRequests, WORDPRESS_SCOPE } from '../../releases/packages';
import type { Context } from '../context';

/** The npm scopes that a standing rule covers, without their `@`. */
export function scopesOf({ settings, features }: Context): string[] {
	const own = features.flatMap((feature) => feature.scopes ?? []);
	return ['wordpress', ...settings.presets, ...Object.keys(settings.externalNamespaces), ...own];
}

/** A filter that spares a bundler from asking about the requests which no standing rule covers. */
export function candidatePattern(scopes: string[]): RegExp {
	const vendors = knownRequests().filter((request) => !request.startsWith(WORDPRESS_SCOPE));
	return new RegExp(
		`^@(?:${scopes.map(escapeRegExp).join('|')})/|^(?:${vendors.map(escapeRegExp).join('|')})$|react-refresh/runtime`,
	);
}
