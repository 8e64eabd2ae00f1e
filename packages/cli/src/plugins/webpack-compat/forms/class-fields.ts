import { isInstalled } from '@wp-assets/core/internal';
import type { Form } from '../script';

const BARE_FIELD =
	/(?:^|[{};])[ \t]*(?:(?:public|private|protected|readonly|override|static)\s+)*[\w$'"[\]]+[?!]?[ \t]*(?::(?:[^=\n]|=>)*)?(?:[;}]|\/[/*]|$)/m;

/**
 * To Babel, `class B extends A { x: number }` only declares a type. esbuild defines the field, which
 * resets what A has put there. Without `compat`, a tsconfig.json has the say.
 */
export const classFields: Form = {
	traces: ['class ', 'class{'],
	isOn: ({ settings, hasTsconfig }) => Boolean(settings.compat) || !hasTsconfig,
	appliesTo: (path) => /\.[cm]?tsx?$/.test(path) && !isInstalled(path),
	mayBeIn(code) {
		const start = code.search(
			/\bclass\s*(?:\{|[\w$]+\s*[{<]|(?:[\w$]+\s+)?(?:extends|implements)\s)/,
		);
		return start >= 0 && BARE_FIELD.test(code.slice(start));
	},
	rewrite(script) {
		for (const { node } of script.paths) {
			if (node.type !== 'ClassProperty' || node.value || node.declare || node.abstract) continue;
			if (!node.decorators?.length) script.replace(node, ';');
		}
	},
};
