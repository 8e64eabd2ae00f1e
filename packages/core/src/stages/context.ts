import type { Sources } from '../analysis/sources';
import type { Host } from '../base/host';
import type { Header } from '../config/header';
import type { Hooks } from '../config/hooks';
import type { Settings } from '../config/settings';
import type { Blocks } from '../features/blocks/plan';

/** What every stage is given. It lasts for one run of a build. */
export interface Context {
	settings: Settings;
	header: Header;
	hooks: Hooks | undefined;
	host: Host;
	sources: Sources;
	/** Read once for each output folder. `undefined` without the option. */
	blocks(outputDir?: string): Blocks | undefined;
	/** Whether the build makes only some entries of an earlier one. */
	isPartial?: boolean;
}
