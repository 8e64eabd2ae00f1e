import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../cli/command.js';
import { adapters } from '../harness/bundlers/index.js';
import { createProject } from '../harness/project.js';
import { buildInProcess } from './scripts.js';

const SOURCE = `\nimport { Composite } from '@wordpress/components';\nComposite();`;

/** A plugin in a folder of a repository, whose name has the signs that a property must escape. */
function repository(files, wpAssets = { wordpress: '6.6' }) {
	const folder = 'plugins/a,b 100%';
	const all = Object.entries({ 'package.json': { name: 'acme', wpAssets }, ...files });
	const workspace = createProject(
		Object.fromEntries(all.map(([path, content]) => [`${folder}/${path}`, content])),
	);
	return {
		root: join(workspace, folder),
		env: { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: workspace },
	};
}

const FOLDER = 'plugins/a%2Cb 100%25';
const annotationsIn = ({ stderr }) => stderr.split('\n').filter((line) => line.startsWith('::'));
const MISSING_EXPORT = expect.stringMatching(
	`^::error file=${FOLDER}/src/index.js,line=2,col=10,title=wp-assets missing-export::.*Composite.*%0A  - `,
);

describe('the command', () => {
	test('annotates each finding once, and still prints it', () => {
		const { root, env } = repository({ 'src/index.js': SOURCE });
		const result = run(root, ['build'], env);
		expect(annotationsIn(result)).toEqual([MISSING_EXPORT]);
		expect(result.stderr).toMatch(/^error src\/index\.js:2: /m);
		expect(annotationsIn(run(root, ['build'], { ...env, GITHUB_ACTIONS: 'false' }))).toEqual([]);
	});

	test('keeps --json pure, and finds the workspace through a link', () => {
		const { root, env } = repository({ 'src/index.js': SOURCE });
		const link = join(createProject(), 'link');
		symlinkSync(env.GITHUB_WORKSPACE, link);
		const result = run(root, ['check', '--json'], { ...env, GITHUB_WORKSPACE: link });
		expect(JSON.parse(result.stdout).findings).toMatchObject([{ code: 'missing-export' }]);
		expect(annotationsIn(result)).toEqual([MISSING_EXPORT]);
	});

	test("keeps users' text inside one annotation, and names no file outside the workspace", () => {
		const { root, env } = repository({ 'src/index.js': '' }, { '5%\r\n::error::x\u001b': 1 });
		const text =
			'There is no option wpAssets.5%25%0D%0A::error::x\uFFFD, so it has no effect. [unknown-option]%0A  - Remove it.';
		expect(annotationsIn(run(root, ['build', '--json'], env))).toEqual([
			`::warning file=${FOLDER}/package.json,title=wp-assets unknown-option::${text}`,
		]);
		const elsewhere = { ...env, GITHUB_WORKSPACE: createProject() };
		expect(annotationsIn(run(root, ['build', '--json'], elsewhere))).toEqual([
			`::warning title=wp-assets unknown-option::package.json: ${text}`,
		]);
	});
});

describe.for(adapters.map((driver) => [driver.name, driver]))('%s', ([, driver]) => {
	test('annotates the check, a missing package and the options, each once', () => {
		const { root, env } = repository(
			{ 'src/index.js': SOURCE, 'src/icon.js': `import '@wordpress/icons';` },
			{ wordpress: '6.6', regster: true },
		);
		const jobs = [{}, {}, { entries: { icon: './src/icon.js' } }, { options: { kind: 'x' } }];
		const result = buildInProcess(driver, root, jobs, env);
		expect(annotationsIn(result)).toEqual([
			expect.stringContaining(
				`::warning file=${FOLDER}/package.json,title=wp-assets unknown-option::`,
			),
			MISSING_EXPORT,
			expect.stringMatching(
				`^::error file=${FOLDER}/src/icon.js,line=1,col=\\d+,title=wp-assets not-installed::`,
			),
			expect.stringContaining(
				'::error title=wp-assets invalid-option::The option kind cannot be "x".',
			),
		]);
		expect(result.stdout).toBe('');
	});
});
