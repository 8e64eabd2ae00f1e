// The settings that tests written for wp-scripts' Jest expect.
import { join } from 'node:path';
import { createHost } from '@wp-assets/core/internal';
import type { TestUserConfig } from 'vitest/config';
import { display } from '../paths';

export const TESTS = ['**/__tests__/**/*', '**/test/*', '**/*.test'].map(
	(stem) => `${stem}.?([cm])[jt]s?(x)`,
);
export const NOT_TESTS = ['**/node_modules/**', '**/.git/**', 'vendor/**', '**/*.d.ts'];

/** Vitest sets these itself, and `typeof` is no name. */
const NOT_FOR_TESTS = /^(?:typeof |import\.meta\.url$|process\.env\.NODE_ENV$)/;

/** What to add to the user's settings, each of which stays as it is. */
export function testDefaults(
	given: TestUserConfig,
	{ root, outputDirs }: { root: string; outputDirs: string[] },
): TestUserConfig {
	const host = createHost(root);
	const outputs = outputDirs.map((folder) => `${display(root, folder)}/**`);
	const defaults: TestUserConfig = {
		globals: true,
		environment: ['jsdom', 'happy-dom'].find((name) => host.findPackage(name)),
		include: TESTS,
	};
	return {
		...Object.fromEntries(Object.entries(defaults).filter(([key]) => !(key in given))),
		// Vite adds these lists to the user's.
		exclude: [...NOT_TESTS, ...(given.include ? [] : outputs.filter((glob) => glob !== './**'))],
		setupFiles: [join(__dirname, 'browser-globals.js')],
	};
}

/** DefinePlugin's values as Vite takes them: `{ a: { b: '1' } }` becomes `{ 'a.b': '1' }`. */
export function flattenDefines(definitions: object, prefix = ''): Record<string, string> {
	const pairs = Object.entries(definitions).flatMap(([key, value]: [string, unknown]) => {
		const name = prefix + key;
		if (NOT_FOR_TESTS.test(name)) return [];
		if (Array.isArray(value)) return [[name, `[${value.join()}]`]];
		return value?.constructor === Object
			? Object.entries(flattenDefines(value, `${name}.`))
			: [[name, String(value)]];
	});
	return Object.fromEntries(pairs);
}
