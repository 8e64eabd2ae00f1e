import type { Settings } from '../../config/settings';
import { knownRequests, WORDPRESS_SCOPE } from '../../releases/packages';

/** A filter that spares a bundler from asking about the requests which no standing rule covers. */
export function candidatePattern(settings: Settings): RegExp {
	const scopes = ['wordpress', ...settings.presets, ...Object.keys(settings.externalNamespaces)];
	const own = settings.share?.layout.packages.find(({ isInNamespace }) => isInNamespace);
	if (own) scopes.push(own.name.slice(1, own.name.indexOf('/')));
	const vendors = knownRequests().filter((request) => !request.startsWith(WORDPRESS_SCOPE));
	return new RegExp(
		`^@(?:${scopes.map(escapeRegExp).join('|')})/|^(?:${vendors.map(escapeRegExp).join('|')})$|react-refresh/runtime`,
	);
}

export function escapeRegExp(text: string): string {
	return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
