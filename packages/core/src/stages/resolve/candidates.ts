import { escapeRegExp } from '../../base/regexp';
import { knownRequests, WORDPRESS_SCOPE } from '../../releases/packages';
import { PLATFORMS } from '../../releases/platforms';
import type { Context } from '../context';

/** The npm scopes that a standing rule covers, without their `@`. */
export function scopesOf({ settings, features }: Context): string[] {
	const own = features.flatMap((feature) => feature.scopes ?? []);
	// Without its preset, a plugin's package that is not found still gets an error that names the preset.
	const platforms = PLATFORMS.map(({ scope }) => scope.slice(1, -1));
	return [...new Set([...platforms, ...Object.keys(settings.externalNamespaces), ...own])];
}

/** A filter that spares a bundler from asking about the requests which no standing rule covers. */
export function candidatePattern(scopes: string[], requests = knownRequests()): RegExp {
	const others = requests.filter((request) => !request.startsWith(WORDPRESS_SCOPE));
	return new RegExp(
		`^@(?:${scopes.map(escapeRegExp).join('|')})/|^(?:${others.map(escapeRegExp).join('|')})$|react-refresh/runtime`,
	);
}
