import type { Blocks } from '../blocks/plan';
import type { Sources } from '../source/sources';
import type { Header } from './header';
import type { Hooks } from './hooks';
import type { Host } from './host';
import type { Settings } from './settings';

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
