import { dirname, resolve } from 'node:path';
import { isInstalled, literalText, type Path } from '@wp-assets/core/internal';
import { isFile } from '../../../disk';
import { ADDRESS } from '../../media/files';
import type { Form, Script } from '../script';
import { dottedName } from '../syntax';

/** `new URL('./file', import.meta.url)` is the address of a copy of the file. */
export const newUrl: Form = {
	traces: ['new URL('],
	mayBeIn: (code) => /\bimport\.meta\.url\s*,?\s*\)/.test(code),
	rewrite(script) {
		for (const path of script.paths) rewriteUrl(path, script);
	},
};

function rewriteUrl({ node, parent }: Path, script: Script): void {
	if (node.type !== 'NewExpression' || dottedName(node.callee) !== 'URL') return;
	const [first, base] = node.arguments;
	const request = literalText(first);
	if (!request || !base || dottedName(base) !== 'import.meta.url') return;
	const isIgnored = [node, first].some((part) =>
		part?.leadingComments?.some(({ value }) => /webpackIgnore:\s*true/.test(value)),
	);
	// Another site's address, or a folder's, is no file to copy.
	if (isIgnored || /^[a-z][\w+.-]*:|^[/#?]|(?:^|\/)\.{0,2}$/i.test(request)) return;

	if (parent?.node.type === 'NewExpression' && dottedName(parent.node.callee).endsWith('Worker')) {
		return script.refuse(
			node,
			`The worker "${request}" is not built.`,
			'Name it as an entry on the command line, and give the worker its built address.',
		);
	}
	const [, file = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(request) ?? [];
	const isBeside = isFile(resolve(dirname(script.file), file));
	if (!isBeside && isInstalled(script.file)) return;
	const asked = `${isBeside && !/^\.\.?\//.test(file) ? './' : ''}${file}${ADDRESS}`;
	const address = `require(${JSON.stringify(asked)})${rest && ` + ${JSON.stringify(rest)}`}`;
	// A fixed public path need not have a host.
	const page = script.reading.settings.publicPath === undefined ? '' : ', document.baseURI';
	script.replace(node, `new URL(${address}${page})`);
}
