// What a plugin's own PHP may name: handles, module ids, functions and hooks.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startSite } from '../harness/wordpress/index.js';
import { buildPlugin } from './plugins.js';
import { released } from './released.js';

const REGISTERED = `
	$folder = "/plugins/$args/build/";
	$own    = static fn( $items ) => (object) array_map(
		static fn( $item ) => array( 'file' => explode( $folder, $item['src'] )[1] )
			+ array_intersect_key( ( $item['extra'] ?? array() ) + $item, array_flip( array( 'deps', 'dependencies', 'group', 'strategy', 'rtl' ) ) ),
		array_filter( array_map( static fn( $item ) => (array) $item, $items ), static fn( $item ) => str_contains( (string) $item['src'], $folder ) )
	);
	$functions = array();
	foreach ( preg_grep( '/^acme_/', get_defined_functions()['user'] ) as $name ) {
		$function           = new ReflectionFunction( $name );
		$functions[ $name ] = array(
			'required'   => $function->getNumberOfRequiredParameters(),
			'parameters' => (object) array_column( $function->getParameters(), 'name' ),
		);
	}
	return array(
		'scripts'   => $own( wp_scripts()->registered ),
		'styles'    => $own( wp_styles()->registered ),
		'modules'   => $own( Closure::bind( static fn() => wp_script_modules()->registered, null, wp_script_modules() )() ),
		'functions' => (object) $functions,
	);`;

let site;
beforeAll(async () => {
	site = await startSite('7.1');
});
afterAll(() => site?.stop());

test.for(['blocks', 'packages'])('the plugin of %s registers what it did', async (name) => {
	await site.reset();
	await site.installPlugin(name, buildPlugin(name));
	expect(await site.php(REGISTERED, name)).toMatchObject(released(`${name}-registered`));
	expect(site.takeNotices()).toEqual([]);
});

test.for(['shop', 'shop-wp-admin'])('the page %s runs its hooks', async (slug) => {
	await site.reset();
	await site.installPlugin('packages', buildPlugin('packages'));
	await site.installMuPlugin('listener', {
		'listener.php': `<?php
			add_action( '${slug}_init', fn() => error_log( 'init' ) );
			add_filter( '${slug}_boot_dependencies', fn( $modules ) => error_log( 'boot' ) ? $modules : null );`,
	});
	const page = await site.newPage({ user: 'admin' });
	expect((await page.request.get(`/wp-admin/admin.php?page=${slug}`)).status()).toBe(200);
	expect([...new Set(site.takeNotices())]).toEqual(['init', 'boot']);
});
