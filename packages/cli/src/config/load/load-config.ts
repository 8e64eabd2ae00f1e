// Reads a config file of PostCSS, Babel, SVGR or SVGO.
import { basename, dirname } from 'node:path';
import { readText } from '@wp-assets/core/internal';
import { readPackageJson } from '../package-json';
import type { ProjectModules } from './project-modules';
import { SCRIPTS } from './find-config';

export function loadConfig(file: string, tool: string, modules: ProjectModules): unknown {
	// Only PostCSS's configs are read where there is time to wait.
	if (SCRIPTS.some((ending) => file.endsWith(ending)))
		return tool === 'postcss' ? modules.loadAsync(file) : modules.load(file);
	const text = readText(file, file) ?? '';
	modules.sources.set(file, text);
	if (basename(file) === 'package.json') return readPackageJson(dirname(file))[tool];
	// Babel's files are JSON5. The others' are YAML, of which JSON is a part.
	const parser: { parse(text: string): unknown } = require(tool === 'babel' ? 'json5' : 'yaml');
	return parser.parse(text);
}
