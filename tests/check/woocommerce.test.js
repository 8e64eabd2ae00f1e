import { expect, test } from 'vitest';
import { reportOn } from './run.js';

const PRESET = { presets: ['woocommerce'] };
const handlesOf = async (request, options) => {
	const code = `import * as all from '@woocommerce/${request}'; console.log(all);`;
	return (await reportOn(code, options)).entries[0].dependencies.map(({ id }) => id);
};

test.for([
	['blocks-checkout-events', 'wc-blocks-checkout-events'],
	['shared-context', 'wc-blocks-shared-context'],
	['shared-hocs', 'wc-blocks-shared-hocs'],
	['types', 'wc-types'],
])('the preset has %s, which only WooCommerce’s docs list', async ([request, handle]) => {
	expect(await handlesOf(request, PRESET)).toEqual([handle]);
});

test('a package that the preset lacks names externalNamespaces, and that setting works', async () => {
	const error = await handlesOf('email-editor', PRESET).catch((thrown) => thrown);
	expect(error.message).toContain('The woocommerce preset does not know @woocommerce/email-editor');
	const externalNamespaces = JSON.parse(/externalNamespaces to (\{.*\})/.exec(error.message)[1]);
	expect(await handlesOf('email-editor', { ...PRESET, externalNamespaces })).toEqual([
		'wc-email-editor',
	]);
});
