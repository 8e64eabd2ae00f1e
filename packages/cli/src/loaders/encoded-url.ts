// Rspack leaves a file's name in its URL as it is, so `a b.png` breaks a `srcset` and `a#b.png` is
// never found. Only `compat` wants that, since saved posts hold such URLs.
import type { RuleSetRule } from '@rspack/core';
import { toRequest } from '../config/build-config';
import { functionLoader } from './loader';

/** To nest in a rule for `asset/resource`, which the import with a fragment then reaches. */
export const ENCODED_URL: RuleSetRule = {
	test: /[^\w.!~*'()\\/-][^\\/]*$/,
	dependency: { not: 'url' },
	resourceFragment: /^$/,
	type: 'javascript/auto',
	use: [
		functionLoader(function () {
			const request = `${toRequest(this.resourcePath)}${this.resourceQuery}#url`;
			const name = JSON.stringify(/([^\\/]*?)(?:\.\w+)?$/.exec(this.resourcePath)?.[1]);
			const url = `require(${JSON.stringify(request)})`;
			return `var url = ${url}, at = url.lastIndexOf(${name});
module.exports = at < 0 ? url : url.slice(0, at) + url.slice(at).replace(${name}, encodeURIComponent);`;
		}),
	],
};
