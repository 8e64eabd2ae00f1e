import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import type { Sheet } from './sheet';

/** esbuild has counted the empty stand-ins. The report needs the real sizes, and only it asks for them. */
export function countSheets({ outputs }: Metafile, sheets: Map<string, Sheet>, root: string): void {
	for (const [id, { inputs }] of Object.entries(outputs)) {
		for (const input of id.endsWith('.css') ? Object.keys(inputs) : []) {
			inputs[input] = {
				get bytesInOutput() {
					return Buffer.byteLength(sheets.get(resolve(root, input))?.css ?? '');
				},
			};
		}
	}
}
