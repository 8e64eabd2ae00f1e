import type { Host } from '../base/host';
import { isInstalled, packageOrFile } from '../base/installed';
import { isInside, join, relative } from '../base/paths';
import type { Header } from './header';
import type { Settings } from './settings';

/** The text domain that the project states for itself. */
export function statedDomain({ register }: Settings, header: Header): string | undefined {
	const given = typeof register === 'object' ? register.textDomain : undefined;
	return given ?? header.textDomain?.value;
}

/**
 * Gives the domain for a module's gettext calls that have none. Such calls are looked up among
 * WordPress's own strings, which lack most of those of a bundled package.
 */
export function domainForPackages(
	settings: Settings,
	header: Header,
	host: Host,
): (module: string) => string | undefined {
	const { translations = true, packageName } = settings;
	const wanted =
		typeof translations === 'object' ? (translations.bundledPackages ?? true) : translations;
	const domain = statedDomain(settings, header);

	return (module) => {
		if (!wanted) return undefined;
		const path = relative(host.root, join(host.root, module));
		const installed = isInstalled(path) ? packageOrFile(path) : undefined;
		if (wanted === true) return installed && domain;
		// A linked package lies outside node_modules, so it counts only if the option names it.
		const name = installed ?? (isInside('.', path) ? undefined : host.packageOf(module)?.name);
		return name !== packageName && wanted.some((one) => one === name) ? domain : undefined;
	};
}
