import type { OutputFile } from '@wp-assets/core';
import type { OutputBundle } from 'rollup';

export function filesOf(bundle: OutputBundle): OutputFile[] {
	return Object.values(bundle).map((file) => ({
		path: file.fileName,
		content: file.type === 'chunk' ? file.code : file.source,
	}));
}

export function textOf(content: OutputFile['content']): string {
	return typeof content === 'string' ? content : Buffer.from(content).toString();
}
