<?php
/**
 * Puts the hot reloading client on every page, for as long as the process that builds this folder runs.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * Gives whether that process runs. Every asset file asks, so the answer is kept for the request.
 */
return ( static function () {
	$asked = 'wp_assets_hot_' . md5( __DIR__ );
	if ( has_filter( $asked ) ) {
		return apply_filters( $asked, false ); // phpcs:ignore WordPress.NamingConventions -- The name has a prefix.
	}
	$pulse = ( require __DIR__ . '/hot-pulse.php' )( __DIR__ );
	add_filter( $asked, $pulse ? '__return_true' : '__return_false' );
	if ( ! $pulse ) {
		return false;
	}

	// OPcache would serve a rebuilt file's old version for some seconds.
	if ( function_exists( 'opcache_invalidate' ) && ! ini_get( 'opcache.restrict_api' ) ) {
		foreach ( $pulse['php'] as $file ) {
			opcache_invalidate( dirname( __DIR__ ) . "/$file", true );
		}
	}

	$handle  = "wp-assets-hot-{$pulse['key']}";
	$enqueue = static function () use ( $handle, $pulse ) {
		if ( ! wp_script_is( $handle, 'registered' ) ) {
			$url    = ( require __DIR__ . '/locate.php' )( wp_normalize_path( dirname( __DIR__ ) ) )['url'];
			$url    = strtr( $url, array( '#' => '%23' ) );
			$follow = array(
				'key'    => $pulse['key'],
				'run'    => $pulse['run'],
				'serial' => $pulse['serial'],
				'url'    => "$url/",
			);
			wp_register_script( $handle, "$url/wp-assets-hot/client.js", array(), $pulse['run'], false );
			wp_add_inline_script( $handle, sprintf( 'window.wpAssetsHot?.follow( %s );', wp_json_encode( $follow, JSON_HEX_TAG ) ) );
		}

		// First, so that it sees what the other scripts register.
		wp_scripts()->queue = array_values( array_unique( array_merge( array( $handle ), wp_scripts()->queue ) ) );
	};
	// The block editor uses up `wp_print_scripts` for its canvas. The footer is for a file that is included late.
	$actions = array( 'wp_print_scripts', 'admin_print_scripts', 'customize_controls_print_scripts', 'wp_print_footer_scripts', 'admin_print_footer_scripts' );
	foreach ( $actions as $action ) {
		add_action( $action, $enqueue, PHP_INT_MIN, 0 );
	}
	return true;
} )();
