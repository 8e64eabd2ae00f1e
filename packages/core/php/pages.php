<?php
/**
 * Sets up admin pages, and adds routes to them and to other plugins' pages.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * The hooks get the public functions of functions.php, so that a plugin can remove them by name.
 *
 * @param object $build See folder.php.
 * @param array  $data  {
 *     @type string $prefix        The start of the public functions' names.
 *     @type string $handle_prefix The start of the routes' module ids.
 *     @type array  $pages         Records: `id`, `init`, and perhaps `title`, `capability` and `menu`.
 *     @type array  $routes        Records as in routes/registry.php.
 * }
 */
return static function ( $build, array $data ) {
	$prefix  = $data['prefix'];
	$layout  = &$GLOBALS['wp_assets_layouts'][ dirname( __DIR__ ) ];
	$name_of = static fn( $slug ) => str_replace( '-', '_', $slug );
	$create  = require __DIR__ . '/page-screen.php';

	$layout['routes'] = ( require __DIR__ . '/page-routes.php' )( $build, $data );
	foreach ( array_unique( array_column( $data['routes'], 'page' ) ) as $id ) {
		foreach ( array( $id, "$id-wp-admin" ) as $slug ) {
			add_action( "{$slug}_init", "{$prefix}_register_{$name_of( $slug )}_page_routes", 10, 0 );
		}
	}

	foreach ( $data['pages'] as $page ) {
		$screens = array(
			'full-page' => $create( $build, $page, $page['id'] ),
			'wp-admin'  => $create( $build, $page, "{$page['id']}-wp-admin" ),
		);
		foreach ( $screens as $screen ) {
			$layout['screens'][ $screen->slug ] = $screen;
		}

		add_action( 'admin_init', "{$prefix}_{$name_of( $page['id'] )}_intercept_render" );
		add_action( 'admin_init', array( $screens['wp-admin'], 'intercept' ) );
		add_action( 'admin_enqueue_scripts', "{$prefix}_{$name_of( $page['id'] )}_wp_admin_enqueue_scripts" );
		if ( isset( $page['menu'] ) ) {
			add_action(
				'admin_menu',
				static fn() => ( require __DIR__ . '/page-menu.php' )( $page, require $build->path( 'pages/titles.php' ), $screens ),
				9
			);
		}
	}
	require_once $build->path( 'functions.php' );
};
