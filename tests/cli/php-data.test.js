import { join } from 'node:path';
import { WpAssetsError } from '@wp-assets/core';
import { readPhpData, serialize } from '@wp-assets/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPhp } from '../harness/php.js';
import { createProject } from '../harness/project.js';

const read = (code) => readPhpData(code, 'a.asset.php');

function expectSameAsPhp(sources) {
	const root = createProject(
		Object.fromEntries(sources.map((code, index) => [`${index}.php`, code])),
	);
	expect(sources.map(read)).toEqual(readPhp(sources.map((_, index) => join(root, `${index}.php`))));
}

test('generated data reads as PHP reads it', () => {
	const text = fc.string({ unit: fc.constantFrom(...`a1 '"\\$?>/*#\n,;)é😀`) });
	const { value } = fc.letrec((tie) => ({
		value: fc.oneof(
			{ maxDepth: 4 },
			text,
			fc.integer(),
			fc.boolean(),
			fc.constant(null),
			fc.array(tie('value')),
			fc.dictionary(text, tie('value')),
		),
	}));
	expectSameAsPhp(
		fc.sample(value, { seed: 6, numRuns: 300 }).map((data) => serialize([data], 'php')),
	);
});

test('arrays as people write them read as PHP reads them', () => {
	expectSameAsPhp([
		`<?PHP RETURN ARRAY ( 'a' => TRUE, "b\\t\\$\\"\\q" => -1.5, 'c\\d' => Null, ) ?>`,
		`<?php\n// return [1];\n# it's\n/* return [2]; */ return [ 3, /* ] */ 4 ];`,
		`<?php declare(strict_types=1); function f() { return [1]; } $a = 'return [2]'; return [3];`,
		`<?php $a = <<<TEXT\nit's return [1];\nTEXT;\nreturn [2];`,
		`<?php return [ 1 => 'a', 'b', 0 => 'c', 'k' => 1, 'k' => 2, '__proto__' => [ 0 => 'x', 1 => 'y' ] ];`,
	]);
});

test('any text gives a value or a finding', () => {
	const pieces = [
		'<?php ',
		'return ',
		'array',
		'(',
		')',
		'[',
		']',
		'{',
		'}',
		',',
		';',
		'=>',
		`'`,
		'"',
		'`',
		'\\',
		'$a',
		'/*',
		'*/',
		'//',
		'\n',
		'?>',
		'<<<A',
		'A',
		'1',
		'.',
		`'x'`,
	];
	let values = 0;
	const refusals = new Set();
	fc.assert(
		fc.property(
			fc.constantFrom('', '<?php return ['),
			fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }),
			(start, parts) => {
				try {
					if (read(start + parts.join('')) !== undefined) values++;
				} catch (error) {
					if (!(error instanceof WpAssetsError)) throw error;
					refusals.add(error.findings.map(({ code, file }) => `${file} ${code}`).join());
				}
			},
		),
		{ seed: 6, numRuns: 20_000 },
	);
	expect(values).toBeGreaterThan(100);
	expect([...refusals]).toEqual(['a.asset.php unreadable-asset-file']);
});

test.each([
	['deep nesting', '['.repeat(1e6), 'is nested more than 64 levels deep'],
	['a long string that does not end', `['${'\\\\'.repeat(2e6)}`, 'lacks a value here'],
	['no array', 'include $file;', 'does not return an array'],
])('%s is refused', (_, code, message) => {
	expect(() => read(`<?php return ${code}`)).toThrow(message);
});
