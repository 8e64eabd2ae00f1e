import { interleave, printRatio } from '../measure.mjs';
import { temporaryFolder, write } from '../projects.mjs';
import { OURS, timed } from './command.mjs';

const range = (length) => Array.from({ length }, (_, index) => index);
const textOf = (index) => `Choose the colour of item number ${index}`;

/** 2,000 strings in 20 entries, each string translated into each language. */
function translatedProject(languages) {
	const root = temporaryFolder();
	const entries = range(20).map((entry) => {
		const calls = range(100).map((at) => `log(__('${textOf(entry * 100 + at)}', 'acme'));`);
		return [
			`src/entry-${entry}.js`,
			[`import { __ } from '@wordpress/i18n';`, ...calls].join('\n'),
		];
	});
	const po = range(2000)
		.map(
			(at) =>
				`#: src/edit.js:${at}\nmsgid "${textOf(at)}"\nmsgstr "Wähle die Farbe für „Element ${at}“"\n`,
		)
		.join('\n');
	write(root, {
		'package.json': JSON.stringify({
			name: 'acme',
			wpAssets: { register: true, entries: ['src/*.js'] },
		}),
		'acme.php': `<?php\n/* Plugin Name: Acme\nText Domain: acme */\nrequire __DIR__ . '/build/build.php';`,
		...Object.fromEntries(entries),
		...Object.fromEntries(range(languages).map((at) => [`languages/acme-de_DE_v${at}.po`, po])),
	});
	return root;
}

/** The same scripts, with `.po` files and without. */
export async function translations(rounds) {
	const samples = await interleave(rounds * 3, {
		translated: timed(OURS, translatedProject(30)),
		none: timed(OURS, translatedProject(0)),
	});
	const title = '2,000 strings, cold: 30 languages / none';
	printRatio(title, samples.translated, samples.none, 'ms', 'at most 500 ms more');
}
