import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import type { BuildSettings } from '../../config/settings';
import type { Sheet } from './sheet';

/** esbuild has counted the empty stand-ins. The report needs the real sizes, and only it asks for them. */
export function countSheets(
	{ outputs }: Metafile,
	sheets: Map<string, Sheet>,
	root: string,
	{ styleGroups }: BuildSettings,
): void {
	const bytesOf = (input: string) => {
		const sheet = sheets.get(resolve(root, input));
		// A group's stylesheet is no entry's.
		const isOwn = sheet && !styleGroups.some(({ test }) => test(sheet.file));
		return isOwn ? Buffer.byteLength(sheet.css) : 0;
	};
	for (const [id, { inputs }] of Object.entries(outputs)) {
		for (const input of id.endsWith('.css') ? Object.keys(inputs) : []) {
			inputs[input] = {
				get bytesInOutput() {
					return bytesOf(input);
				},
			};
		}
	}
}
