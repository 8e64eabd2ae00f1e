// Calls are found without a parser, so these are the texts that could mislead a lexer.
import { runInNewContext } from 'node:vm';
import { openProject } from '@wp-assets/core/node';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createProject, writeTree } from '../harness/project.js';
import { extract } from './extract.js';

function restore(source, code, root = createProject()) {
	writeTree(root, { 'src/index.jsx': source });
	const chunk = { kind: 'module', modules: ['src/index.jsx'] };
	return openProject(root).restore({ code }, chunk)?.code ?? code;
}

/** The gettext calls that the code makes, and what it logs. */
function execute(code) {
	const log = [];
	const named =
		(name) =>
		(...args) =>
			log.push([name, ...args]) && args[0];
	const i = Object.fromEntries(['__', '_x', '_n'].map((name) => [name, named(name)]));
	runInNewContext(code, { i, wp: { i }, log: (value) => log.push(String(value)), a: 8, b: 0 });
	return JSON.stringify(log);
}

const SOURCE = `/* translators: note */\n__('A', 'd'); __('B', 'd');`;
const A = '__|A|d # translators: note';

describe('in a bundle', () => {
	const BEFORE = [
		`log('i.__("A","d")');`,
		String.raw`log("\\");log('\'i.__("A","d")');`,
		'log(`i.__("A","d")${{ x: `}` }.x}i.__("A","d")`);',
		`log(/["']i.__("A","d")/);`,
		String.raw`log(/[/"]\/'/.source);`,
		`if(a)/"/.test(a);`,
		`log((a)/2,"/");`,
		`log(a++/2,"/");`,
		`log([a][0]/2,"/");`,
		`log({in:4}.in/2,"/");`,
		`var of=4;log(of/2,"/");`,
		`for(const x of/"/.exec('"'))log(x);`,
		`{}/"/.test(a);`,
		`log(typeof/"/);`,
		`log(...[/"/]);`,
		`var é=4;log(é/2,"/😀");`,
		`/* " i.__("A","d") */ // ' i.__("A","d")\n`,
	];

	test.for(BEFORE)('only the call is changed after %s', (before) => {
		const restored = restore(SOURCE, `${before}i.__("A","d")`);
		expect(restored).toBe(`${before} /* translators: note */i.__("A","d")\n\n`);
	});

	test.for([
		['in a placeholder', 'log(`x${i.__("A","d")}`)', [A]],
		['at the end of a chain', 'wp.i.__("A","d")', [A]],
		['after a call', 'var f=()=>i;f().__("A","d")', [A]],
		['with templates', 'i.__(`A`,`d`)', [A]],
		['with escapes', String.raw`i.__("\x41","\u{64}")`, [A]],
		['renamed', 'var t=i.__;t("A","d")', [A]],
		['renamed, with no semicolon above', 'var t=i.__\nt("A","d")', [A]],
		['renamed, below an object', 'var t=i.__,o={}\nt("A","d")', [A]],
		['renamed, as the body of an if', 'var t=i.__;if(b)\nt("A","d")', [A]],
		['from another chunk', 'var c={a:i.__};(0,c.a)("A","d")', [A]],
		['folded', 'i.__(a?"A":"B","d")', [A, '__|B|d']],
		['folded and renamed', 'var t=i.__;t(b??a?"A":a?.x?"B":a,"d")', [A, '__|B|d']],
		['folded, with a call in its test', 'i.__(i.__("B","d")?"A":/x/,"d")', ['__|B|d', A]],
		['given an assignment', 'i.__(b=a?"A":"B","d");log(b)', []],
		['given a function', 'i.__(x=>x?"A":"B","d")', []],
		['as an argument', 'Object(i.__)("A","d")', []],
	])('a call %s runs as before', ([, code, calls]) => {
		const restored = restore(SOURCE, code);
		expect(extract(restored)).toEqual(calls);
		expect(execute(restored)).toBe(execute(code));
	});

	test('another function with the same text keeps its call', () => {
		const code = 'i.__("Save");f("Save");if(a?"Save":b)new F("Save")';
		expect(restore(`__('Save')`, code)).toBe(code);
	});

	test('any nesting of calls, conditions and literals keeps its messages through a minifier', () => {
		const text = fc
			.constantFrom('A', 'B', `it's`, '"/*', '(', '${', 'é`')
			.map((one) => JSON.stringify(one));
		const { value } = fc.letrec((tie) => ({
			value: fc.oneof(
				{ maxDepth: 4 },
				text.map((one) => `__(${one}, 'd')`),
				fc.tuple(text, text).map(([one, context]) => `_x(${one}, ${context}, 'd')`),
				text.map((one) => `_n(${one}, 'many', a / 2, 'd')`),
				fc.constantFrom(`/['"(]/`, '"__("', 'a / 2'),
				fc
					.tuple(fc.constantFrom('a', 'b'), tie('value'), tie('value'))
					.map(([x, y, z]) => `(${x} ? ${y} : ${z})`),
				tie('value').map((one) => `\`'\${${one}}"\``),
				fc.tuple(tie('value'), tie('value')).map(([x, y]) => `[${x}, { k: ${y} }.k]`),
			),
		}));
		const root = createProject();
		const sorted = (code) => [...new Set(extract(code))].sort();
		fc.assert(
			fc.property(fc.array(value, { minLength: 1 }), (values) => {
				const source = `{ const { __, _x, _n } = i;\n${values.map((one) => `log(${one});`).join('\n')} }`;
				const restored = restore(source, transformSync(source, { minify: true }).code, root);
				expect(execute(restored)).toBe(execute(source));
				expect(sorted(restored)).toEqual(sorted(source));
			}),
			{ numRuns: 200 },
		);
	});
});

test.for([
	['comments', '__("A",/*'],
	['escaped quotes', '__("A",x\\"\\"\\"\\`'],
	['conditions', '__(a?"A":'],
	["translators' comments", '/* translators: a */ \\" /*'],
	['line breaks', '\n'],
])('%s that never end are read in good time', ([, piece]) => {
	const rest = piece.repeat(20_000 / piece.length);
	expect(restore(`${SOURCE}/* translators: ${rest}`, 'i.__("A","d")')).toContain('note');
	expect(restore(SOURCE, `i.__("A","d");${rest}`)).toContain('note');
});

describe('in a source', () => {
	test.for([
		[`<p>Don't {/* translators: note */}\n{ __('A', 'd') }</p>`, A],
		[`import { __ as t } from '@wordpress/i18n';\n// translators: note\nt('A', 'd')`, A],
		[`/**\r\n * translators: note\r\n */\r\n__( 'A', 'd' )`, A],
		[
			`// translators: note\n// eslint-disable-next-line\nconst x = f(\n\t1,\n\t__('A', 'd'),\n);`,
			A,
		],
		[`const types = 'image/*';\n// translators: note\n__(/* why */ 'A', 'd',) /* end */`, A],
		[
			`/* translators: note, see https://example.com */ __('A', 'd')`,
			`${A}, see https://example.com`,
		],
		[`// translators: note\nconst other = 1;\n\n__('A', 'd')`, '__|A|d'],
		[`// translators: note\nfunction f() {}\n\n__('A', 'd')`, '__|A|d'],
		[`/*\n// translators: note\n__('A', 'd')\n*/\n\n\n__('A', 'd')`, '__|A|d'],
	])('%j gives %s', ([source, call]) => {
		expect(extract(restore(source, 'i.__("A","d")'))).toEqual([call]);
	});
});
