// The least that a build of the real shape can cost with esbuild: the scripts alone, with empty
// stylesheets, and no config, asset files, check or translators' comments.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// As the command has it.
process.env.GOGC = '400';
const { build } = createRequire(import.meta.url)('esbuild');

const blocks = readdirSync('src', { recursive: true })
	.filter((file) => file.endsWith('block.json'))
	.map((file) => join('src', dirname(file), 'index.js'));

await build({
	entryPoints: [...blocks, 'src/admin.js'],
	outdir: 'build',
	bundle: true,
	minify: true,
	// Only this tells which entry imports what.
	metafile: true,
	jsx: 'automatic',
	loader: { '.js': 'jsx', '.scss': 'empty' },
	external: ['@wordpress/*', 'react/jsx-runtime'],
	logLevel: 'error',
});
