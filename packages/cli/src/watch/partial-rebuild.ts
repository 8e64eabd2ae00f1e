// Most edits change a script's or a stylesheet's text and nothing about the project's shape. Then
// only the entries that hold the file are built. Anything else is left to a whole run, so the
// output is always that of a fresh build.
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { EntryReport, Finding, OutputFile } from '@wp-assets/core';
import { reach, withoutQuery } from '@wp-assets/core/adapter';
import type { Metafile } from 'esbuild';
import { isCompatWarning } from '../build/compat-warning';
import type { Destination } from '../build/destination';
import type { OpenJob } from '../build/job';
import type { Result } from '../build/result';
import { STYLE_FILE } from '../plugins/styles/sheet';
import type { Sheets } from '../plugins/styles/sheets';
import { SCRIPT_FILE } from '../plugins/webpack-compat/sources';

/** The last result, which must be a sound one, after edits to these files. */
export async function rebuildPartially(
	last: Result,
	changed: string[],
	destinations: Destination[],
	sheets: Sheets[],
): Promise<Result | undefined> {
	const jobs = destinations.flatMap((to) =>
		to.jobs.map((job) => ({ job, outputDir: to.outputDir })),
	);
	const inputs = new Set(last.inputs);
	const isSource = (file: string) =>
		inputs.has(file) && (SCRIPT_FILE.test(file) || STYLE_FILE.test(file));
	if (!changed.every(isSource) || !jobs.every(({ job }) => job.known)) return undefined;

	if (sheets.some((one) => one.hasStaleConfig)) return undefined;
	// The entries share a group's stylesheet, so one of them cannot make it alone.
	if (sheets.some(({ settings }) => settings.styleGroups.length > 0)) return undefined;

	const readStyles = () => new Set(sheets.flatMap((one) => one.inputs()));
	const styleInputs = readStyles();
	const stale = sheets.flatMap((one) => one.forget(changed));
	const touched = new Set([...changed, ...stale]);
	let result: Result | undefined = last;
	for (const { job, outputDir } of jobs) {
		const sources = entriesWith(touched, job);
		if (sources.size === 0) continue;
		const narrow = await job.narrow(sources);
		const part = await narrow?.run();
		if (!part || !hasSameShape(narrow?.metafile, job.metafile)) return undefined;

		const read = new Set(
			[...part.inputs, ...(stale.length > 0 ? styleInputs : [])].filter(isSource),
		);
		const isAbout = ({ file, alsoIn = [] }: Finding) =>
			[file ?? [], alsoIn].flat().some((path) => read.has(resolve(job.root, path)));
		// One such warning stands for all, whichever entry it names.
		const isWarned = last.findings.some(isCompatWarning);
		const counts = (finding: Finding) => !(isWarned && isCompatWarning(finding));
		const [before, after] = [last.findings.filter(counts), part.findings.filter(counts)];
		if (!includes(before, after) || !includes(after, before.filter(isAbout))) return undefined;
		result &&= withPart(result, part, outputDir);
	}
	return isDeepStrictEqual(readStyles(), styleInputs) ? result : undefined;
}

/** The sources of the entries that import one of these files, however indirectly. */
function entriesWith(files: Set<string>, { metafile, root }: OpenJob): Set<string> {
	const { inputs = {}, outputs = {} } = metafile ?? {};
	const importers = new Map<string, string[]>(Object.keys(inputs).map((input) => [input, []]));
	for (const [input, { imports }] of Object.entries(inputs)) {
		for (const { path } of imports) importers.get(path)?.push(input);
	}
	const starts = Object.keys(inputs).filter(
		(input) => files.has(resolve(root, input)) || files.has(resolve(root, withoutQuery(input))),
	);
	const reached = reach(starts, (input) => importers.get(input) ?? []);
	return new Set(
		Object.values(outputs).flatMap(({ entryPoint }) =>
			entryPoint && reached.has(entryPoint) ? resolve(root, entryPoint) : [],
		),
	);
}

/** Whether each module imports what it did, and each output holds the modules that it did. */
function hasSameShape(part: Metafile | undefined, whole: Metafile | undefined): boolean {
	if (!part || !whole || Object.keys(part.outputs).length === 0) return false;
	const shapeOf = (output: Metafile['outputs'][string] | undefined) =>
		output && [Object.keys(output.inputs), output.imports];
	return (
		Object.entries(part.inputs).every(([id, { imports }]) =>
			isDeepStrictEqual(imports, whole.inputs[id]?.imports),
		) &&
		Object.entries(part.outputs).every(([id, output]) =>
			isDeepStrictEqual(shapeOf(output), shapeOf(whole.outputs[id])),
		)
	);
}

function includes(findings: Finding[], some: Finding[]): boolean {
	return some.every((finding) => findings.some((other) => isDeepStrictEqual(finding, other)));
}

/** `undefined` if the part has a file or an entry that the whole lacks. */
function withPart(whole: Result, part: Result, outputDir: string): Result | undefined {
	const keyOf = ({ kind, files }: EntryReport) => [kind, ...files].join('\0');
	const files = new Map(part.files.map((file) => [file.path, file]));
	const entries = new Map(
		part.reports.flatMap((report) => report.entries).map((entry) => [keyOf(entry), entry]),
	);
	const take = <T>(map: Map<string, T>, key: string) => {
		const value = map.get(key);
		map.delete(key);
		return value;
	};
	const result = {
		...whole,
		files: whole.files.map((file) => latest(file, take(files, file.path))),
		reports: whole.reports.map((report) => ({
			...report,
			entries: report.entries.map(
				(entry) => (report.outputDir === outputDir && take(entries, keyOf(entry))) || entry,
			),
		})),
	};
	return files.size + entries.size === 0 ? result : undefined;
}

/** A file that is made again as it was stays the same object, which spares writing it. */
function latest(old: OutputFile, made: OutputFile | undefined): OutputFile {
	return made && !isDeepStrictEqual(made.content, old.content) ? made : old;
}
