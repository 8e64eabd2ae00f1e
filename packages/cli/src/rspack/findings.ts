// Rspack's errors and warnings become findings, and our loaders' findings travel through it as errors.
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Stats, StatsError } from '@rspack/core';
import { type Finding, formatFinding } from '@wp-assets/core';
import { isStylePath, withoutQuery } from '@wp-assets/core/adapter';
import { attempt, type Host, isInstalled } from '@wp-assets/core/internal';
import { display, withoutMarks } from '../paths';

/** Only an error's message survives the way through Rspack and its cache. */
const PAYLOAD = /\[wp-assets:([\w-]+)\]/;

export const UPDATE_OR_WEBPACK =
	'Update it, or take it out. Or run webpack itself, with @wp-assets/webpack-plugin.';

export function toError(findings: Finding[]): Error {
	const payload = Buffer.from(JSON.stringify(findings)).toString('base64url');
	const error = new Error(`${findings.map(formatFinding).join('\n')}\n[wp-assets:${payload}]`);
	return Object.assign(error, { stack: '' });
}

export interface Explainer {
	host: Host;
	context: string;
	/** The core's word on a request that was not found, if it has one. */
	explainMissing(request: string, importer: string): Finding | undefined;
	/** Where the config names an entry's file. */
	placeOfEntry(request: string): Pick<Finding, 'file' | 'line'>;
}

export function toFindings(stats: Stats, explainer: Explainer): Finding[] {
	if (!stats.hasErrors() && !stats.hasWarnings()) return [];
	const { errors = [], warnings = [] } = stats.toJson({
		all: false,
		errors: true,
		warnings: true,
		errorsCount: true,
		warningsCount: true,
		children: false,
	});
	const found = [
		...errors.flatMap((error) => toFinding(error, 'error', explainer)),
		...warnings.flatMap((warning) => toFinding(warning, 'warning', explainer)),
	];
	// A stylesheet with a fault cannot be extracted either, which says nothing new.
	const isEcho = (finding: Finding) =>
		finding.code === 'rspack' &&
		found.some(
			(other) =>
				other.code !== 'rspack' && other.severity === 'error' && other.file === finding.file,
		);
	// A name that is exported again from a missing file is missing too.
	const lacksFile = found.some(({ code }) => code === 'unresolved-import');
	return found.filter((one) => !isEcho(one) && !(lacksFile && one.code === 'no-such-export'));
}

function toFinding(
	error: StatsError,
	severity: Finding['severity'],
	explainer: Explainer,
): Finding[] {
	const text = stripVTControlCharacters(error.message);
	const payload = PAYLOAD.exec(text)?.[1];
	if (payload) return JSON.parse(Buffer.from(payload, 'base64url').toString());

	const { host, context } = explainer;
	const resource = error.moduleIdentifier
		?.replace(/^(?:[\w/-]+\|)|\|.*$/g, '')
		.split('!')
		.at(-1);
	const path = resource && resolve(context, withoutMarks(withoutQuery(resource)));
	const file = path && host.exists(path) ? display(host.root, path) : undefined;
	// A loader has moved the lines that Rspack counts, so the source is searched.
	const placeOf = (...words: string[]) => {
		const source = (file && host.readSource(file)) || '';
		const at = words.map((word) => source.indexOf(word)).find((index) => index >= 0);
		return { file, line: at === undefined ? undefined : source.slice(0, at).split('\n').length };
	};

	const request = /(?:Can't resolve '|NotFound\(")(.+?)(?:' in '|"\))/.exec(text)?.[1];
	if (request && !file) {
		const message = `The entry "${request}" does not exist.`;
		const remedies = [
			'Give the path of a script or a stylesheet. A relative one starts with "./".',
		];
		return [
			{ code: 'invalid-entry', severity, message, remedies, ...explainer.placeOfEntry(request) },
		];
	}
	// A package that asks for a module inside `try` knows how to do without it.
	if (request && path && severity === 'warning' && isInstalled(path)) return [];
	if (request && path) {
		const place = placeOf(`'${request}'`, `"${request}"`, request);
		const code = isStylePath(path) ? 'invalid-stylesheet' : 'unresolved-import';
		const own = {
			code,
			severity,
			message: `Could not resolve "${request}"`,
			remedies: [remedyForMissing(isStylePath(path) ? `./${request}` : request)],
			...place,
		};
		return [(severity === 'error' && explainer.explainMissing(request, path)) || own];
	}

	if (text.includes('before initialization') && path && isStylePath(path)) {
		const message = 'This stylesheet and others import or compose from each other in a circle.';
		const remedies = ['Move what they share into a stylesheet of its own.'];
		return [{ code: 'invalid-stylesheet', severity, message, remedies, file }];
	}
	const [, name, from] = /export '([^']+)' .*was not found in '([^']+)'/.exec(text) ?? [];
	if (name) {
		const message = `"${from}" does not export ${name}${severity === 'error' ? '' : ', so it is undefined'}.`;
		const code = severity === 'error' ? 'no-such-export' : 'import-is-undefined';
		return [
			{
				code,
				severity,
				message,
				remedies: ['Fix the name, or export it.'],
				...placeOf(name, `${from}`),
			},
		];
	}
	// Rspack takes a file in another encoding for one with a syntax error.
	const misread: Finding[] = [];
	if (file && severity === 'error' && /\.(?:[cm]?[jt]sx?|json)$/.test(file))
		attempt(() => host.readText(file), misread);
	if (misread.length > 0) return misread;
	const line =
		Number(/[╭,]─?-?\[(?:.*?:)?(\d+):\d+\]/.exec(text)?.[1] ?? /^\s*(\d+) [│|]/m.exec(text)?.[1]) ||
		undefined;
	const message = plainMessage(text);
	// A loader that throws a TypeError has met something that Rspack lacks.
	const remedies = /^Module build failed in \S+ TypeError/.test(message) ? [UPDATE_OR_WEBPACK] : [];
	return [{ code: 'rspack', severity, message, remedies, file: file ?? error.file, line }];
}

/** Without the frame of code, the stack and the signs around them. */
function plainMessage(text: string): string {
	const lines = text
		.split('\n')
		.map((line) => line.replace(/^[\s×⚠│╰├─▶|]+(?:x )?/, '').trim())
		.filter(
			(line) =>
				/^[\p{L}'"`[@.]/u.test(line) &&
				!/^at |^Caused by|^Module (?:build|parse) failed(?: \(from builtin.*)?:$/.test(line),
		);
	return [...new Set(lines)]
		.slice(0, 4)
		.join(' ')
		.replace(/ \(from [^)]*function-loader\.js\)/, '')
		.replace(
			/\(from [^()]*?node_modules[\\/]((?:@[^\\/()]+[\\/])?[^\\/()]+)(?:[\\/][^()]*)?\)/,
			'in $1',
		);
}

function remedyForMissing(request: string): string {
	if (/^[./]/.test(request)) return 'Fix the path, or add the file.';
	if (!isBuiltin(request)) return 'Install the package, or fix the import.';
	return `Browsers lack this module of Node's. Name a stand-in under wpAssets.alias, or false for an empty module.`;
}
