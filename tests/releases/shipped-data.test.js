import { beforeAll, describe, expect, test } from 'vitest';
import deprecations from '../../packages/core/src/releases/deprecations.json' with { type: 'json' };
import { readShipped } from '../../scripts/releases/compact.mjs';
import { measureDeprecations } from '../../scripts/releases/deprecations.mjs';
import { measure } from '../../scripts/releases/measure.mjs';
import { releases, startSite } from '../harness/wordpress/index.js';

// The data takes this for the style of a single block, as its name suggests, and leaves it out.
const STYLES_LEFT_OUT = { 7.1: ['wp-block-template-skip-link'] };

// Entry points of core's own blocks and workers. Unknown exports are never a finding.
const EXPORTS_MAY_BE_UNKNOWN = /^@wordpress\/(block-library\/.+\/view|.+\/worker)$/;

const mapValues = (object, change) =>
	Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

// The sites run later patch releases, two of them in Debian's packaging: sizes and versions differ.
const namesOf = ({ dependencies, global, type, esModule, exports }) => ({
	dependencies: [...new Set(dependencies)].sort(),
	global,
	type,
	esModule,
	exports,
});

describe.each(releases)('the shipped data matches WordPress %s', (release) => {
	const shipped = readShipped().find((measurement) => measurement.release === release);
	let real;
	beforeAll(async () => {
		const site = await startSite(release);
		real = await measure(site).finally(() => site.stop());
	});

	test('in script handles, their dependencies, globals and exports', () => {
		expect(mapValues(shipped.scripts, namesOf)).toEqual(mapValues(real.scripts, namesOf));
	});

	test('in module ids and their exports', () => {
		const unknown = (id) => EXPORTS_MAY_BE_UNKNOWN.test(id) && !shipped.modules[id]?.exports;
		const exportsOf = ({ exports }, id) => (unknown(id) ? 'unknown' : exports);
		expect(mapValues(shipped.modules, exportsOf)).toStrictEqual(mapValues(real.modules, exportsOf));
	});

	test('in data stores, their selectors and actions', () => {
		expect(shipped.stores).toEqual(real.stores);
	});

	test('in style handles', () => {
		const styles = new Set([...shipped.styles, ...(STYLES_LEFT_OUT[release] ?? [])]);
		expect(styles).toEqual(new Set(real.styles));
	});
});

test('the shipped deprecations are those of the newest WordPress', async () => {
	const site = await startSite(deprecations.release, { scriptDebug: true });
	const real = await measureDeprecations(site).finally(() => site.stop());
	expect([deprecations.release, deprecations.members]).toEqual([
		readShipped().at(-1).release,
		real,
	]);
	// These are deprecated only with some props or arguments.
	expect(Object.keys(real)).not.toContain('wp.components.Popover');
	expect(Object.keys(real)).not.toContain('actions core/block-editor updateSettings');
});
