// What becomes of a `.po` file, as tools and people save it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { esbuild } from '../harness/bundlers/index.js';
import { createProject, listFiles } from '../harness/project.js';
import { HEADER, jsonName, po, readJson } from './po.js';

const SOURCE = String.raw`import { __, _n, _nx, _x } from '@wordpress/i18n';
	window.texts = (n) => [
		__('Größe', 'acme'), __('Guess', 'acme'), __('Empty', 'acme'), __('Gone', 'acme'),
		_x('Post', 'verb', 'acme'), _n('%d post', '%d posts', n, 'acme'), _nx('Item', 'Items', n, 'menu', 'acme'),
		__('Say "hi"\n\tto C:\\', 'acme'), __('Two ' + 'parts', 'acme'), __('constructor', 'acme'),
	];`;

const CLEAN = String.raw`msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2;\n"

msgid "Größe"
msgstr "Maß</script>"

#, fuzzy, js-format
#| msgid "Guest"
msgid "Guess"
msgstr "Gast"

msgid "Empty"
msgstr ""

msgctxt "noun"
msgid "Post"
msgstr "Beitrag"

msgctxt "verb"
msgid "Post"
msgstr "Senden"

msgid "%d post"
msgid_plural "%d posts"
msgstr[0] "ein"
msgstr[1] "wenige"
msgstr[2] "viele"

#~ msgid "Gone"
#~ msgstr "Weg"

#, fuzzy
#~ msgid "Older"
#~ msgstr "Alt"

msgctxt "menu"
msgid "Item"
msgid_plural "Items"
msgstr[0] "Punkt"
msgstr[1] ""
msgstr[2] "Punkte"

msgid "Say \"hi\"\n\tto C:\\"
msgstr "Sag \"hallo\"\n\tzu C:\\"

msgid "Two parts"
msgstr "Zwei Teile"

msgid "Only in PHP"
msgstr "Nur in PHP"
`;

const MESSAGES = {
	'': {
		domain: 'messages',
		lang: 'de_DE',
		'plural-forms': 'nplurals=3; plural=n==1?0:n%10>=2&&n%10<=4?1:2;',
	},
	'%d post': ['ein', 'wenige', 'viele'],
	Größe: ['Maß</script>'],
	'Say "hi"\n\tto C:\\': ['Sag "hallo"\n\tzu C:\\'],
	'Two parts': ['Zwei Teile'],
	'menu\u0004Item': ['Punkt', '', 'Punkte'],
	'verb\u0004Post': ['Senden'],
};

const NAME = jsonName('build/index.js');

async function build(files, options = { register: true }) {
	const root = createProject({
		'acme.php': `${HEADER}require __DIR__ . '/build/build.php';`,
		'src/index.js': SOURCE,
		...files,
	});
	const result = await esbuild.build(root, { minify: true, options });
	return { root, result, folder: join(root, 'build/languages') };
}

test.for([
	['clean', CLEAN],
	['with a BOM and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
	['in Latin-1', Buffer.from(CLEAN.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
	['with no blank line and no last line break', CLEAN.replaceAll('\n\n', '\n').trim()],
	['with stray spaces', `\n\n${CLEAN.replaceAll('\n', ' \t\n  ').replaceAll('msgid ', 'msgid  ')}`],
	[
		'with wrapped lines, as Poedit and Loco Translate save it',
		CLEAN.replace(/^(msg\S+) "(\w\w)/gm, '$1 ""\n"$2"\n"').replace(' n%10>', ' "\n"n%10>'),
	],
	[
		'with comments, a fuzzy header and headers of its own, as from GlotPress',
		`# Translation of Acme in German\n#, fuzzy\n${CLEAN}`
			.replace('"Content', '"X-Generator: GlotPress/4.0\\n"\n"Language: de\\n"\n"Content')
			.replaceAll('\n\nmsg', '\n\n#. translators: "a"\n#: src/a.js:1 src/b.js:2\nmsg'),
	],
])('a file that is %s gives the same JSON', async ([, content]) => {
	const { result, folder } = await build({ 'lang/acme-de_DE.po': content });
	expect(result).toEqual({ errors: [], warnings: [] });
	expect(listFiles(folder)).toEqual([NAME]);
	const json = readFileSync(join(folder, NAME), 'utf8');
	expect(JSON.parse(json).locale_data).toEqual({ messages: MESSAGES });
	expect(json).not.toContain('<');
});

test.for([
	['a bare quote', CLEAN.replace('"Senden"', '"Sen"den"'), 23, 'is not a line of a .po file'],
	['curly quotes', CLEAN.replace('"Senden"', '“Senden”'), 23, 'is not a line of a .po file'],
	['a merge conflict', CLEAN.replace('msgid "Empty', '<<<<<<< HEAD\n$&'), 14, '<<<<<<< HEAD'],
	['no msgstr', CLEAN.replace('msgstr "Beitrag"\n', ''), 20, 'msgctxt where msgstr or'],
	['a missing form', CLEAN.replace('msgstr[1] "wenige"\n', ''), 28, 'msgstr[2] where msgstr[1]'],
	['its end cut off', CLEAN.replace('msgstr "Nur in PHP"\n', ''), 51, 'the end of the file'],
	['no plural rule', CLEAN.replace(/nplurals.*;/, 'nplurals=INTEGER;'), 25, 'has 3 forms'],
	['the wrong charset', Buffer.from(CLEAN, 'latin1'), 6, 'cannot be read as UTF-8'],
	['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'), 1, 'cannot be read as UTF-8'],
])('a file with %s fails the build at its line', async ([, content, line, text]) => {
	const { root, result } = await build({ 'lang/acme-de_DE.po': content });
	expect(result.errors).toEqual([expect.stringContaining(text)]);
	expect(result.errors[0]).toContain(`lang/acme-de_DE.po:${Number(line)}: `);
	expect(listFiles(join(root, 'build'))).toEqual([]);
});

describe('names and places', () => {
	const PO = po({ Größe: 'Maß' });

	test("a theme's name, a variant and a second domain each get their files", async () => {
		const { result, folder } = await build({
			'src/index.js': `${SOURCE};window.other = __('Other', 'other');`,
			'lang/ja.po': PO,
			'lang/acme-de_DE_formal.po': PO,
			'lang/other-pt_BR.po': po({ Other: 'Outro', Größe: 'Tamanho' }),
			'lang/php-library-ja.po': PO,
			'lang/._acme-fr_FR.po': '\0',
			'lang/acme-fr_FR-backup-202401011200.po~': PO,
		});
		expect(result).toEqual({ errors: [], warnings: [] });
		expect(readJson(folder)).toEqual({
			[jsonName('build/index.js', 'acme-ja')]: { Größe: ['Maß'] },
			[jsonName('build/index.js', 'acme-de_DE_formal')]: { Größe: ['Maß'] },
			[jsonName('build/index.js', 'other-pt_BR')]: { Other: ['Outro'] },
		});
	});

	test.for([
		['acme-de.po', 'lacks a locale that WordPress has'],
		['acme-de-DE.po', 'lacks a locale that WordPress has'],
		['wp-plugins-acme-stable-ja.po', 'lacks the text domain "acme"'],
	])('%s, which WordPress would not load, gets a warning', async ([name, text]) => {
		const { result, folder } = await build({ [`lang/${name}`]: PO });
		expect(result).toEqual({ errors: [], warnings: [expect.stringContaining(text)] });
		expect(listFiles(folder)).toEqual([]);
	});

	test('translations.from names another folder, which must exist', async () => {
		const options = { register: true, translations: { from: 'i18n/po' } };
		const { folder } = await build({ 'i18n/po/acme-de_DE.po': PO }, options);
		expect(listFiles(folder)).toEqual([NAME]);
		const { result } = await build({}, options);
		expect(result.warnings).toEqual([expect.stringContaining('i18n/po, which is no folder')]);
	});

	test.for([{}, { register: true, translations: false }])(
		'%j reads no .po file',
		async (options) => {
			const { root, result } = await build({ 'lang/acme-de_DE.po': 'broken' }, options);
			expect(result).toEqual({ errors: [], warnings: [] });
			expect(listFiles(root).filter((file) => file.includes('de_DE'))).toEqual([
				'lang/acme-de_DE.po',
			]);
		},
	);
});
