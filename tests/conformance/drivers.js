import { command } from '../harness/bundlers/command.js';
import { bundlers, oldestEsbuild, oldestWebpack } from '../harness/bundlers/index.js';

/** What a tool has no way to do, and so is not asked to. limits.test.js holds the reasons true. */
const LACKS = new Map([
	// webpack itself writes ES modules only from a later release. The libraries here are ES modules.
	[oldestWebpack, ['modules', 'libraries']],
	// Its options are JSON, its scripts are named .js, and each run builds the whole folder.
	[command, ['functions', 'extensions', 'libraries', 'several builds']],
]);

/** For `describe.for`: each tool's name, its driver, and `can(...needs)`. */
export const drivers = [...bundlers, oldestWebpack, oldestEsbuild, command].map((driver) => [
	driver.name,
	driver,
	(...needs) => !needs.some((need) => LACKS.get(driver)?.includes(need)),
]);

/** What a tool must be able to do for a job. */
export function needsOf({ kind, extension, options = {} }) {
	return [
		kind === 'module' && 'modules',
		kind === 'library' && 'libraries',
		extension && 'extensions',
		Object.values(options).some((value) => typeof value === 'function') && 'functions',
	].filter(Boolean);
}
