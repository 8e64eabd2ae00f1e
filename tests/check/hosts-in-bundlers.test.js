// WooCommerce and the upcoming findings, through each adapter.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { codesOf } from '../conformance/manifests.js';
import { esbuild, rollup4, rspack2, vite, webpack } from '../harness/bundlers/index.js';
import { createProject, readManifests } from '../harness/project.js';

const presets = ['woocommerce'];

const SHOP = {
	'src/index.js': `import { cartStore } from '@woocommerce/block-data';
import { select } from '@wordpress/data';
import { ButtonGroup } from '@wordpress/components';
import 'kit';
window.wc.blocksCheckout.registerCheckoutFilters(ButtonGroup, select(cartStore).hasPendingItemsOperations());`,
	'node_modules/kit/index.js': `import ReactDOM from 'react-dom';\nwindow.find = (it) => ReactDOM.findDOMNode(it);`,
};

describe.for([webpack, rspack2, esbuild, rollup4, vite].map((one) => [one.name, one]))(
	'%s',
	([, bundler]) => {
		test('checks imports, globals, stores and what is upcoming', async () => {
			const options = { presets, woocommerce: '9.6', upcoming: true };
			const { errors, warnings } = await bundler.build(createProject(SHOP), {
				minify: true,
				options,
			});
			expect([codesOf(errors), codesOf(warnings).sort()]).toEqual([
				['missing-export'],
				['deprecated-member', 'missing-selector', 'removed-from-react', 'unlisted-handle'],
			]);
			expect(warnings.join('\n')).toContain(
				'node_modules/kit/index.js:2: findDOMNode of react-dom',
			);
		});

		test('names the preset for a package that WooCommerce provides', async () => {
			const root = createProject({ 'src/index.js': `import '@woocommerce/settings';` });
			const { errors } = await bundler.build(root, {});
			expect(errors.join('\n')).toContain('Set the option presets to ["woocommerce"].');
		});

		test('leaves the modules of WooCommerce and of externalModules to the import map', async () => {
			const root = createProject({
				'src/index.js': `import '@woocommerce/stores/woocommerce/cart';\nimport { a } from 'acme/store';\nimport('@acme/lazy').then(a);`,
			});
			const options = {
				presets,
				woocommerce: '9.8',
				externalModules: ['acme/store', '@acme/lazy'],
			};
			expect(await bundler.build(root, { kind: 'module', options })).toEqual({
				errors: [],
				warnings: [],
			});
			expect(readManifests(join(root, 'build'))['index.asset.php'].dependencies).toEqual([
				'@woocommerce/stores/woocommerce/cart',
				'acme/store',
				{ id: '@acme/lazy', import: 'dynamic' },
			]);
		});
	},
);
