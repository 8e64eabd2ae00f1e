import { createSources, type Sources } from '../analysis/sources';
import type { Host } from '../base/host';
import type { Hooks } from '../model/hooks';
import { type Header, readHeader } from './header';
import { createHooks } from './hooks';
import type { Settings } from './settings';

/** What has been read of a project. It lasts for one run of a build. */
export interface Configuration {
	settings: Settings;
	header: Header;
	hooks: Hooks | undefined;
	host: Host;
	sources: Sources;
}

export function configure(host: Host, settings: Settings): Configuration {
	return {
		settings,
		header: readHeader(host),
		hooks: settings.hooks && createHooks(settings.hooks),
		host,
		sources: createSources(host),
	};
}
