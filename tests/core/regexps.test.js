// No regular expression of ours may backtrack without bound. Each one in the sources meets seeded
// input that is made from its own characters, repeated until it is a few kilobytes long.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createContext, Script } from 'node:vm';
import { parse, walk } from '@wp-assets/core/internal';
import { expect, test, vi } from 'vitest';
import { CLEAN, built } from '../blocks/blocks.js';
import { esbuild, rollup4, vite } from '../harness/bundlers/index.js';
import { createProject, listFiles } from '../harness/project.js';

const PACKAGES = fileURLToPath(new URL('../../packages', import.meta.url));
const LENGTH = 4000;
const TRIES = Number(process.env.WP_ASSETS_TRIES ?? 60);
/** A pattern that is at worst quadratic takes a fiftieth of this, and any worse one many times as long. */
const HANG = 3000;

function sourceFiles() {
	const folders = ['core', 'cli', 'esbuild-plugin', 'rollup-plugin', 'webpack-plugin'];
	return folders.flatMap((name) =>
		listFiles(join(PACKAGES, name, 'src')).flatMap((file) =>
			file.endsWith('.ts') ? join(name, 'src', file) : [],
		),
	);
}

function literalsIn(file) {
	const { program } = parse(readFileSync(join(PACKAGES, file), 'utf8'), file);
	return [...walk(program)].flatMap(({ node }) =>
		node.type === 'RegExpLiteral'
			? { place: `${file}:${node.loc.start.line}`, source: node.pattern, flags: node.flags }
			: [],
	);
}

/** Those that the modules put together as they load. */
function composed() {
	const found = [];
	const require = createRequire(import.meta.url);
	const Original = RegExp;
	for (const file of sourceFiles().filter((one) => !/^cli|\.d\.ts$/.test(one))) {
		if (!readFileSync(join(PACKAGES, file), 'utf8').includes('new RegExp(')) continue;
		const path = join(PACKAGES, file.replace('/src/', '/lib/').replace(/\.ts$/, '.js'));
		const Recording = function (source, flags = '') {
			found.push({ place: file, source, flags });
			return new Original(source, flags);
		};
		const load = new Script(
			`(function (exports, require, RegExp, __dirname) {${readFileSync(path, 'utf8')}\n})`,
		);
		load.runInThisContext()({}, createRequire(require.resolve(path)), Recording, '');
	}
	return found;
}

/** Those that are put together during a build. */
async function madeInBuilds() {
	const found = new Map();
	const construct = (Original, [source, flags = '']) => {
		if (typeof source === 'string' && new Error().stack.split('\n')[2].includes(PACKAGES))
			found.set(source, { place: source.slice(0, 60), source, flags });
		return new Original(source, flags);
	};
	const root = createProject({
		'src/a/block.json': { name: 'acme/a', script: 'file:./index.js', render: 'file:./render.php' },
		'src/a/render.php': '<?php',
		'src/a/index.js': `import * as i18n from '@wordpress/i18n';
			/* translators: A name. */
			window.wp.acme = [i18n.__('%s', 'acme'), wp.data.select('core'), i18n];`,
	});
	vi.stubGlobal('RegExp', new Proxy(RegExp, { construct }));
	const job = { entries: {}, options: { blocks: 'src', register: true, upcoming: true } };
	for (const bundler of [esbuild, vite]) await bundler.build(root, job);
	vi.unstubAllGlobals();
	expect(found.size).toBeGreaterThan(5);
	return [...found.values()];
}

const SAMPLES = { s: ' ', w: 'a', d: '1', n: '\n', r: '\r', t: '\t', b: '', W: '-', S: 'a' };

/** The words and signs that a pattern looks for, in its order. */
function tokensOf(source) {
	const tokens =
		source
			.replace(/\(\?(?:<?[=!]|:)|\{\d+,?\d*\}|\\p\{\w+\}/g, '')
			.match(/\\.|\w+|[^()[\]|*+?^$]/g) ?? [];
	return tokens
		.map((token) => (token[0] === '\\' ? (SAMPLES[token[1]] ?? token[1]) : token))
		.filter(Boolean);
}

function* inputsFor(source) {
	let state = 20_240_607;
	const random = (below) =>
		Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * below);
	const tokens = tokensOf(source);
	const any = [...tokens, ' ', 'a', '\n', '/**/', '//a\n'];
	for (let count = 0; count < TRIES; count++) {
		// The start leads into the pattern, and what repeats is a stretch of it or a few of its tokens.
		const at = random(tokens.length + 1);
		const start = tokens.slice(0, at).filter(() => count % 2 === 0 || random(3) > 0);
		const unit = random(2)
			? tokens.slice(Math.max(0, at - random(3)), at + 1 + random(4))
			: Array.from({ length: 1 + random(2) }, () => any[random(any.length)]);
		const repeated = unit.join('') || ' ';
		yield `${start.join('')}${repeated.repeat(LENGTH / repeated.length)}\0`;
	}
}

test('no pattern hangs on a few kilobytes', async () => {
	const search = new Script('void text.replace(new RegExp(source, flags), "")');
	const context = createContext({});
	const hangs = ({ source, flags }) =>
		[...inputsFor(source)].find((text) => {
			try {
				return search.runInContext(Object.assign(context, { text, source, flags }), {
					timeout: HANG,
				});
			} catch (error) {
				return error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
			}
		});

	// The test finds what it is for.
	expect(
		hangs({ source: String.raw`\bimport\s*\((?:\s|\/\*[^]*?\*\/)*["']`, flags: 'g' }),
	).toBeDefined();
	const patterns = [...sourceFiles().flatMap(literalsIn), ...composed(), ...(await madeInBuilds())];
	expect(patterns.length).toBeGreaterThan(300);
	// Without a loop there is nothing to backtrack over.
	const hanging = patterns
		.filter(({ source }) => /[*+]|,\}/.test(source))
		.flatMap((pattern) => {
			const text = hangs(pattern);
			return text ? `${pattern.place}: ${JSON.stringify(text.slice(0, 40))}` : [];
		});
	expect(hanging).toEqual([]);
}, 600_000);

test.for([esbuild, rollup4, vite])(
	'$name reads import() with many comments in it and after it',
	async (bundler) => {
		const comments = Array.from(
			{ length: 40 },
			(_, number) => `// a (comment) ${number}\n/* ${number} */`,
		).join('\n');
		const root = createProject({
			'src/index.js': `window.any = (url) => import(/* @vite-ignore */ url);\n${comments}
			window.open = () => import(\n${comments}\n/* webpackChunkName: "screen" */ './screen.js');`,
			'src/screen.js': `export default 'the screen';`,
		});
		expect(await bundler.build(root, { splitting: true })).toEqual(CLEAN);
		expect(built(root, 'screen.js')).toContain('the screen');
	},
);
