// Converts between one measurement per release and the form that the core ships, in which each
// fact stands once, under the span of releases that it holds for: "6.1-6.5 6.8-".
import { readFileSync, writeFileSync } from 'node:fs';

const folder = new URL('../../packages/core/src/releases/', import.meta.url);
const SCALARS = ['global', 'type', 'esModule', 'version', 'adminOnly'];

/** A host's shipped data, as one measurement per release. */
export function readShipped(host = 'wordpress') {
	const file = new URL(`${host}.json`, folder);
	const data = JSON.parse(readFileSync(file, 'utf8'));
	return data.releases.map((release) => expand(data, release));
}

/** Replaces a host's shipped data with these measurements. */
export function writeShipped(measurements, host = 'wordpress') {
	const sorted = measurements.toSorted((a, b) => compare(a.release, b.release));
	writeFileSync(new URL(`${host}.json`, folder), print(compact(sorted)));
	if (host === 'wordpress') writeFileSync(new URL('catalog.json', folder), print(catalog(sorted)));
}

/** Replaces the shipped deprecations, which are those of the newest WordPress. */
export function writeDeprecations(release, members) {
	writeFileSync(new URL('deprecations.json', folder), print({ release, members }));
}

function compact(measurements) {
	const releases = measurements.map(({ release }) => release);
	const section = (key, compactOne) =>
		Object.fromEntries(
			keysOf(measurements, key).map((name) => [
				name,
				compactOne(
					measurements.map((measurement) => measurement[key][name]),
					releases,
				),
			]),
		);
	return {
		releases,
		scripts: section('scripts', compactItem),
		modules: section('modules', compactItem),
		stores: section('stores', compactStore),
		styles: listsBySpan(
			measurements.map(({ styles }) => styles),
			releases,
		),
		npmVersions: Object.fromEntries(
			measurements.flatMap(({ release, npmVersions }) =>
				npmVersions ? [[release, npmVersions]] : [],
			),
		),
	};
}

function compactItem(items, releases) {
	const column = (key) => items.map((item) => item?.[key]);
	const facts = {
		in: span(items, releases),
		gzipBytes: column('gzipBytes').some((bytes) => bytes !== undefined)
			? column('gzipBytes').map((bytes) => bytes ?? 0)
			: [],
		dependencies: listsBySpan(column('dependencies'), releases),
		// An empty list of exports is a fact, a missing one is not.
		exportsIn: span(column('exports'), releases),
		exports: listsBySpan(column('exports'), releases),
	};
	for (const key of SCALARS) {
		const lists = column(key).map((value) => (value === undefined ? [] : [value]));
		const spans = Object.entries(listsBySpan(lists, releases));
		facts[key] = Object.fromEntries(spans.map(([where, [value]]) => [where, value]));
	}
	return Object.fromEntries(Object.entries(facts).filter(([, fact]) => Object.keys(fact).length));
}

function compactStore(stores, releases) {
	const names = (key) =>
		listsBySpan(
			stores.map((store) => store?.[key]),
			releases,
		);
	return {
		in: span(stores, releases),
		exportedAs: names('exportedAs'),
		selectors: names('selectors'),
		actions: names('actions'),
	};
}

function listsBySpan(lists, releases) {
	const sets = lists.map((list) => new Set(list));
	const groups = {};
	for (const name of [...new Set(lists.flatMap((list) => list ?? []))].sort()) {
		const present = sets.map((set) => set.has(name));
		(groups[span(present, releases)] ??= []).push(name);
	}
	return groups;
}

// A run that reaches the newest release stays open, so that adding a release changes few lines.
function span(present, releases) {
	const runs = [];
	releases.forEach((release, index) => {
		if (!present[index]) return;
		if (!present[index - 1]) runs.push(`${release}-`);
		if (index < releases.length - 1 && !present[index + 1]) runs[runs.length - 1] += release;
	});
	return runs.join(' ');
}

function expand(data, release) {
	const holds = (where = '') =>
		where.split(' ').some((run) => {
			const [first, last] = run.split('-');
			return first && compare(first, release) <= 0 && (!last || compare(release, last) <= 0);
		});
	const pick = (groups = {}) =>
		Object.entries(groups).flatMap(([where, value]) => (holds(where) ? value : []));
	const item = (facts) => ({
		dependencies: pick(facts.dependencies).sort(),
		gzipBytes: facts.gzipBytes?.[data.releases.indexOf(release)],
		...Object.fromEntries(SCALARS.flatMap((key) => pick(facts[key]).map((value) => [key, value]))),
		...(holds(facts.exportsIn) && { exports: pick(facts.exports).sort() }),
	});
	const store = ({ exportedAs, selectors, actions }) => ({
		exportedAs: pick(exportedAs).sort(),
		selectors: pick(selectors).sort(),
		actions: pick(actions).sort(),
	});
	const section = (items, expandOne) =>
		Object.fromEntries(
			Object.entries(items).flatMap(([name, facts]) =>
				holds(facts.in) ? [[name, expandOne(facts)]] : [],
			),
		);
	return {
		release,
		scripts: section(data.scripts, item),
		modules: section(data.modules, item),
		stores: section(data.stores, store),
		styles: pick(data.styles).sort(),
		npmVersions: data.npmVersions[release],
	};
}

/** The few names that resolving needs, so that a build without checks never loads the rest. */
function catalog(measurements) {
	const newest = measurements.at(-1);
	const handlesWhere = (test) =>
		keysOf(measurements, 'scripts').filter((handle) =>
			measurements.some(({ scripts }) => scripts[handle] && test(scripts[handle])),
		);
	const modules = keysOf(measurements, 'modules');
	const packages = handlesWhere((script) => script.global?.startsWith('wp.'));
	return {
		packages,
		modules,
		modulesThatAreScripts: modules.filter((id) => newest.scripts[id.replace('@wordpress/', 'wp-')]),
		defaultExports: handlesWhere(
			(script) => script.esModule && script.exports?.includes('default'),
		),
		// Only the newest counts, so that a handle which is gone does not keep a style from loading.
		styles: packages.filter((handle) => newest.styles.includes(handle)),
	};
}

function keysOf(measurements, key) {
	return [...new Set(measurements.flatMap((measurement) => Object.keys(measurement[key])))].sort();
}

function compare(a, b) {
	return a.localeCompare(b, 'en', { numeric: true });
}

// One line for each handle, so that a diff shows what a release changed.
function print(data) {
	const lines = (object, indent, show) =>
		Object.entries(object)
			.map(([key, value]) => `${indent}${JSON.stringify(key)}: ${show(value)}`)
			.join(',\n');
	const section = (value) =>
		Array.isArray(value) || typeof value === 'string'
			? JSON.stringify(value)
			: `{\n${lines(value, '\t\t', JSON.stringify)}\n\t}`;
	return `{\n${lines(data, '\t', section)}\n}\n`;
}
