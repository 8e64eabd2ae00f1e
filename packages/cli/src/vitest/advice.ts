// What `wp-assets migrate` tells a project that runs its unit tests with wp-scripts.
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { readPackageJson } from '../config/package-json';
import { NOT_TESTS, TESTS } from './defaults';

const RUNS_JEST = /\bwp-scripts\s+(?:--\S+\s+)*test-unit-(?:js|jest)\b/;

/** What a test file may have that Vitest takes in another way, and what to do about it. */
const CHANGES: [found: RegExp, change: string][] = [
	[/@jest\/globals/, 'Import from "vitest" in place of "@jest/globals"'],
	[/\bjest\s*\.\s*\w/, 'Write "vi." in place of "jest."'],
	[
		/\.require(?:Actual|Mock)\b/,
		'Replace requireActual() with "await vi.importActual()", and requireMock() with "await import()"',
	],
	[/\.isolateModules\b/, 'Replace isolateModules() with "vi.resetModules()" and "await import()"'],
	[/\brequire\(/, 'Replace require() with import, since require() sees no mock and no JSX'],
	[
		/\bjest\s*\.mock\(\s*['"][^'"]+['"],\s*\(\)\s*=>\s*(?![\s{]|\(\s*\{)/,
		'Have a mock of a default export return { default: … }',
	],
	[
		/\.toHave(?:Errored|Warned|Logged|Informed)/,
		'Replace toHaveErrored() and its kin with vi.spyOn(console, …)',
	],
	[/@jest-environment\b/, 'Write "@vitest-environment" in place of "@jest-environment"'],
];

/** Jest's settings, and where Vitest has them. */
const SETTINGS = {
	moduleNameMapper: 'resolve.alias, unless the build has the alias too',
	setupFiles: 'test.setupFiles',
	setupFilesAfterEnv: 'test.setupFiles',
	testMatch: 'test.include',
	testPathIgnorePatterns: 'test.exclude',
	collectCoverageFrom: 'test.coverage.include',
};

/** The steps to Vitest, as lines to print. None if no script runs `wp-scripts test-unit-js`. */
export function adviseOnTests(root: string): string[] {
	const manifest: { scripts?: unknown; jest?: unknown } = readPackageJson(root);
	const scripts = Object.entries(Object(manifest.scripts))
		.filter(([, text]) => RUNS_JEST.test(String(text)))
		.map(([name]) => `"${name}"`);
	if (scripts.length === 0) return [];

	const read = (patterns: string[]) =>
		globSync(patterns, { cwd: root, ignore: NOT_TESTS, followSymbolicLinks: false })
			.sort()
			.map((file) => ({ file, text: readFileSync(`${root}/${file}`, 'utf8') }));
	const configs = [
		...read(['**/jest?(-unit).config.*']),
		{ file: 'package.json', text: JSON.stringify(manifest.jest ?? {}) },
	];
	const tests = read(TESTS);

	const steps = [
		'Run: npm install --save-dev vitest jsdom',
		`Add vitest.config.mjs: import { wpAssets } from 'wp-assets/vitest'; export default { plugins: [wpAssets()] };`,
		`In ${scripts.join(', ')}, run "vitest run", or "vitest" to watch.`,
		'Install the @wordpress packages that the tests reach. A test names each one that is missing.',
		...configs.flatMap(({ file, text }) =>
			Object.entries(SETTINGS)
				.filter(([key]) => new RegExp(`\\b${key}\\b`).test(text))
				.map(([key, place]) => `Move ${key} from ${file} to ${place}.`),
		),
		...CHANGES.flatMap(([found, change]) => {
			const [first, ...others] = tests.filter(({ text }) => found.test(text));
			const more = others.length > 0 ? ` and ${others.length} more` : '';
			return first ? `${change}: ${first.file}${more}.` : [];
		}),
	];
	return [
		'The unit tests run on wp-scripts. To run them with Vitest:',
		...steps.map((step) => `- ${step}`),
	];
}
