import { createSources, type Sources } from '../analysis/sources';
import type { Host } from '../base/host';
import type { Hooks } from '../model/hooks';
import { compareReleases, parseRelease } from '../releases/release-number';
import { type Header, readHeader } from './header';
import { createHooks } from './hooks';
import type { Settings } from './settings';
import { domainForPackages } from './text-domain';

/** What has been read of a project. It lasts for one run of a build. */
export interface Configuration {
	settings: Settings;
	header: Header;
	hooks: Hooks | undefined;
	host: Host;
	sources: Sources;
}

export function configure(host: Host, settings: Settings): Configuration {
	const header = readHeader(host);
	return {
		settings: {
			...settings,
			jsxRuntime: settings.jsxRuntime ?? defaultJsxRuntime(settings, header),
		},
		header,
		hooks: settings.hooks && createHooks(settings.hooks),
		host,
		sources: createSources(host, domainForPackages(settings, header, host)),
	};
}

/** WordPress has the handle `react-jsx-runtime` from 6.6, and wp-scripts asks for it from 28. */
function defaultJsxRuntime(settings: Settings, header: Header): Settings['jsxRuntime'] {
	// DEWP lists the handle, and `register` supplies it.
	if (settings.dewpCompat || settings.register) return 'wordpress';
	const oldest = parseRelease(settings.wordpress || (header.requiresAtLeast?.value ?? ''));
	const isEarly = oldest !== undefined && compareReleases(oldest, '6.6') < 0;
	return isEarly || (settings.wpScripts ?? Infinity) < 28 ? 'inline' : 'wordpress';
}
