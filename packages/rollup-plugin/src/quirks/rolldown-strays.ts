// In `iife` and `umd`, Rolldown 1.5 forgets an external that is only re-exported by a module free
// of side effects: the code reads `_wordpress_i18n.__`, and the wrapper has no such parameter.
import type { GlobalResolution } from '@wp-assets/core';
import { memberOf } from '@wp-assets/core/adapter';
import type { Rewriter } from '../externals/rewriter';
import { type Mention, nameOf } from '../externals/syntax';

/** The name that Rolldown makes up for an external. */
export function variableOf(id: string): string {
	return id.replace(/^(?=\d)|[^\w$]/g, '_');
}

export function mayBeStray(id: string, code: string): boolean {
	return new RegExp(`(?<![\\w$."'/-])${variableOf(id).replaceAll('$', '\\$')}(?![\\w$])`).test(
		code,
	);
}

/** Returns whether the code did read it. */
export function bindStray(
	rewriter: Rewriter,
	request: string,
	resolution: GlobalResolution,
): boolean {
	const mentions = rewriter.mentionsOf(variableOf(request)).filter((mention) => !isKey(mention));
	if (mentions.length === 0 || mentions.some(mayDeclare)) return false;

	const glue = rewriter.glueOf(request, resolution);
	for (const { node, parent } of mentions) {
		const isMember = parent.type === 'MemberExpression' && !parent.computed;
		const value = memberOf(glue.expression, isMember ? nameOf(parent.property) : '*', glue);
		rewriter.replace(isMember ? parent : node, value);
	}
	return true;
}

function isKey({ node, parent }: Mention): boolean {
	return 'key' in parent && parent.key === node;
}

function mayDeclare({ node, parent }: Mention): boolean {
	if ('params' in parent && parent.params.includes(node)) return true;
	if ('id' in parent) return parent.id === node;
	return /Pattern$|^(?:Property|RestElement|CatchClause)$/.test(parent.type);
}
