<?php
/**
 * Enqueues what a screen needs, and the call that starts `@wordpress/boot`.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * Nothing is enqueued for a screen that could not start.
 *
 * @param object $build  See folder.php.
 * @param object $screen See page-screen.php.
 * @return string Why it cannot start, or '' if it can.
 */
return static function ( $build, $screen ) {
	$slug     = $screen->slug;
	$settings = array(
		'mountId'     => "$slug-app",
		'routes'      => $screen->routes,
		'initModules' => $screen->page['init'],
	);
	if ( $screen->is_full_page ) {
		$settings['menuItems']     = $screen->menu_items;
		$settings['dashboardLink'] = esc_url_raw( admin_url( '/' ) );
	}

	$imports = array(
		'static'  => array_merge( array( '@wordpress/boot' ), $settings['initModules'], array_column( $screen->routes, 'route_module' ) ),
		'dynamic' => array_column( $screen->routes, 'content_module' ),
	);
	$modules = array();
	foreach ( $imports as $import => $ids ) {
		foreach ( array_unique( $ids ) as $id ) {
			$modules[] = compact( 'import', 'id' );
		}
	}

	/**
	 * Filters the script modules of a page.
	 *
	 * @param array[] $modules Each has an `id`, and an `import` of 'static' or 'dynamic'.
	 */
	$modules = apply_filters( "{$slug}_boot_dependencies", $modules ); // phpcs:ignore WordPress.NamingConventions -- The page's id is the prefix.

	// One route that cannot load is no reason to refuse the others.
	$needs_of = require __DIR__ . '/page-needs.php';
	$missing  = $needs_of( $build, $imports['static'] )['missing'];
	if ( $missing || ! function_exists( 'wp_enqueue_script_module' ) ) {
		return $build->is_at_least( '7.0' )
			? sprintf( 'This page cannot start, because nothing on this site provides %s.', implode( ', ', $missing ) )
			: sprintf( 'This page needs WordPress 7.0 or later. This site runs WordPress %s.', get_bloginfo( 'version' ) );
	}
	$handles = $needs_of( $build, array_map( static fn( $module ) => $module['id'] ?? $module, $modules ) )['handles'];

	// A module may arrive before the classic scripts that it reads, so it waits for the whole page.
	$start = sprintf(
		'document.addEventListener( "DOMContentLoaded", () => import( "@wordpress/boot" ).then( ( boot ) => boot.%s( %s ) ) );',
		$screen->is_full_page ? 'init' : 'initSinglePage',
		wp_json_encode( $settings, JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_SLASHES )
	);

	// phpcs:disable WordPress.WP.EnqueuedResourceParameters -- These have no file, or an empty one.
	$handle = "$slug-prerequisites";
	wp_register_script( $handle, false, $handles, null, true );
	wp_add_inline_script( $handle, $start );
	wp_enqueue_script( $handle );

	wp_register_style( $handle, false, array_values( array_filter( $handles, static fn( $style ) => wp_style_is( $style, 'registered' ) ) ), null );
	wp_enqueue_style( $handle );

	// Only what an enqueued module depends on is in the import map.
	wp_enqueue_script_module( $slug, $build->url( "pages/{$screen->page['id']}/loader.js" ), $modules );
	// phpcs:enable

	$screen->preload();
	return '';
};
