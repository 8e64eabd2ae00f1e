import type { Settings } from '../project/settings';
import { knownRequests, WORDPRESS_SCOPE } from './defaults';

/** A filter that spares a bundler from asking about the requests which no standing rule covers. */
export function candidatePattern(settings: Settings): RegExp {
	const escape = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
	const scopes = ['wordpress', ...settings.presets, ...Object.keys(settings.externalNamespaces)];
	const vendors = knownRequests().filter((request) => !request.startsWith(WORDPRESS_SCOPE));
	return new RegExp(
		`^@(?:${scopes.map(escape).join('|')})/|^(?:${vendors.map(escape).join('|')})$|react-refresh/runtime`,
	);
}
