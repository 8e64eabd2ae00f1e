// Builds each case with wp-scripts and with the command, and runs both outputs in a browser.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import {
	existsSync,
	mkdirSync,
	mkdtempSync,
	readFileSync,
	realpathSync,
	rmSync,
	symlinkSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../harness/browser.js';
import { peer, wpScriptsBin } from '../harness/peers.js';
import { listFiles, writeTree } from '../harness/project.js';
import { run } from './command.js';
import { CASES, PRELUDE } from './config-cases.js';

const MANIFEST = { name: 'acme', wpAssets: { compat: 'wp-scripts' } };
const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };
/** The command gets only what it has no built-in for. */
const OURS = ['style-loader', 'svg-react-loader', 'webpack-manifest-plugin'];
const THEIRS = [...OURS, 'swc-loader', 'esbuild-loader', 'ts-loader', 'rtlcss-webpack-plugin'];

let scratch;
let browser;
let server;

beforeAll(async () => {
	scratch = realpathSync(mkdtempSync(join(tmpdir(), 'wp-assets-')));
	browser = await launchBrowser();
	server = createServer((request, response) => {
		const file = join(scratch, new URL(request.url, 'http://localhost').pathname);
		response.writeHead(existsSync(file) ? 200 : 404, {
			'content-type': TYPES[extname(file)] ?? 'text/plain',
		});
		response.end(existsSync(file) ? readFileSync(file) : '');
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(async () => {
	await browser?.close();
	server?.close();
	rmSync(scratch, { recursive: true, force: true });
});

function install(root, from, names) {
	mkdirSync(join(root, 'node_modules'), { recursive: true });
	for (const name of names)
		symlinkSync(
			join(peer(from), 'node_modules', name),
			join(root, 'node_modules', name),
			'junction',
		);
}

/** Builds `theirs/<name>` and `ours/<name>`, and gives what the command printed. */
function buildBoth(name, files, args = [], prepare = () => {}) {
	const [theirs, ours] = ['theirs', 'ours'].map((side) => join(scratch, side, name));
	for (const root of [theirs, ours]) writeTree(root, { 'package.json': MANIFEST, ...files });
	prepare(theirs, ours);
	const modules = join(peer('wp-scripts'), 'node_modules');
	// webpack looks for a loader in the folders above the project.
	if (!existsSync(join(theirs, '../node_modules')))
		symlinkSync(modules, join(theirs, '../node_modules'), 'junction');
	const env = { ...process.env, NODE_ENV: 'production', NODE_PATH: modules };
	execFileSync(process.execPath, [wpScriptsBin(), 'build', ...args], {
		cwd: theirs,
		env,
		encoding: 'utf8',
	});
	return JSON.parse(run(ours, ['build', '--json', ...args], { NODE_PATH: '' }).stdout);
}

/** Opens a page that has WordPress's globals and loads `index.js` from this folder. */
async function resultIn(folder, { links = [], isModule = false } = {}) {
	writeTree(join(scratch, folder), {
		'../page.html': `<!doctype html><link rel="icon" href="data:,">
			${links.map((file) => `<link rel="stylesheet" href="/${folder}/${file}">`).join('')}
			<body><script>
				const element = (type, props) => ({ type, props });
				Object.assign(window, { React: { createElement: element }, ReactJSXRuntime: { jsx: element }, wp: { i18n: { __: String } } });
				window.builtText = async (file) => (await fetch('/${folder}/' + file)).text();
				window.orderOf = (className) => getComputedStyle(document.body.appendChild(Object.assign(document.createElement('p'), { className }))).order;
			</script><script ${isModule ? 'type="module"' : ''} src="/${folder}/index.js?ver=1"></script>`,
	});
	const page = await openPage(browser);
	await page.goto(`http://127.0.0.1:${server.address().port}/${folder}/../page.html`);
	const result = await page.evaluate(() => window.result);
	await page.context().close();
	expect(page.problems).toEqual([]);
	return result;
}

describe('a list of configs', () => {
	let outcome;
	beforeAll(() => {
		const files = Object.entries(CASES).flatMap(([name, fields]) =>
			Object.entries(fields)
				.filter(([path]) => path.includes('.'))
				.map(([path, content]) => [path.startsWith('/') ? path : `cases/${name}/${path}`, content]),
		);
		const configs = Object.entries(CASES).map(
			([name, { config = '{}' }]) => `one('${name}', (here) => (${config}))`,
		);
		const config = `${PRELUDE}
			function one(name, fieldsOf) {
				const context = path.join(__dirname, 'cases', name);
				const fields = fieldsOf(context);
				const output = { ...base.output, ...fields.output, path: path.join(__dirname, 'build', name) };
				return { ...base, ...plugins(), context, entry: { index: './index.js' }, ...fields, output };
			}
			module.exports = [${configs.join(',\n')}];`;
		outcome = buildBoth(
			'list',
			{ ...Object.fromEntries(files), 'webpack.config.js': config },
			[],
			(theirs, ours) => {
				install(theirs, 'loaders', THEIRS);
				install(ours, 'loaders', OURS);
				install(ours, 'wp-scripts', ['terser-webpack-plugin']);
			},
		);
		expect(outcome.findings).toEqual([]);
	});

	test('names the slower tools that ran', () => {
		expect(outcome.slowTools).toEqual([
			expect.stringMatching(/^Babel, since babel-loader's options have .*shout\.js$/),
			'style-loader, since there is no built-in for it',
			'svg-react-loader, since there is no built-in for it',
			'terser-webpack-plugin, since the built-in one lacks properties',
		]);
	});

	describe.for(['theirs', 'ours'])('%s', (side) => {
		test.for(Object.entries(CASES))('%s', async ([name, { result, files, ...page }]) => {
			const folder = `${side}/list/build/${name}`;
			const built = {
				result: await resultIn(folder, page),
				files: files && listFiles(join(scratch, folder)),
			};
			expect(built).toEqual({ result, files });
		});
	});
});

describe("a project's own files", () => {
	test('a PostCSS config above it, a browserslist with Samsung Internet and a Babel config apply', async () => {
		const plugin = `{ postcssPlugin: 'one', Once(root) { root.replaceValues('9', '1'); } }`;
		const outcome = buildBoth('outer/inner', {
			'../postcss.config.js': `module.exports = { plugins: [${plugin}] };`,
			'.browserslistrc': 'samsung 8.2',
			'babel.config.js': `module.exports = { presets: ['@wordpress/babel-preset-default'], plugins: [() => ({ visitor: { NumericLiteral({ node }) { if (node.value === 41) Object.assign(node, { value: 42, extra: {} }); } } })] };`,
			'src/a.css': '.a { order: 9 }',
			'src/index.js': `import './a.css'; window.result = builtText('index.js').then((text) => [orderOf('a'), window.none?.a ?? 41, /\\?[.?]/.test(text)]);`,
		});
		expect(outcome).toMatchObject({
			findings: [],
			slowTools: [expect.stringContaining('babel.config.js has')],
		});
		for (const side of ['theirs', 'ours'])
			expect(await resultIn(`${side}/outer/inner/build`, { links: ['index.css'] })).toEqual([
				'1',
				42,
				false,
			]);
	});

	test("--config may name wp-scripts' own file, which need not be installed", () => {
		const args = ['--config', 'node_modules/@wordpress/scripts/config/webpack.config.js'];
		const files = { 'src/index.js': `import './style.css';`, 'src/style.css': '.a { left: 0 }' };
		const { findings } = buildBoth('own-config', files, args, (theirs) =>
			install(theirs, 'wp-scripts', ['@wordpress']),
		);
		const [theirs, ours] = ['theirs', 'ours'].map((side) =>
			listFiles(join(scratch, side, 'own-config/build')),
		);
		expect({ findings, ours }).toEqual({ findings: [], ours: theirs });
		expect(ours).toContain('style-index-rtl.css');
	});
});
