<?php
/**
 * Runs the parts that build.php has data for.
 *
 * No file here declares a named function, class or constant, so plugins that were built with
 * different versions of wp-assets cannot clash.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * Each part is a file in this folder that returns a callable, which gets the build and its data.
 *
 * @param string $dir   The output folder.
 * @param array  $parts Data by the name of a part, in the order to run them.
 */
return static function ( $dir, array $parts ) {
	$loaded = 'wp_assets_loaded_' . md5( $dir );
	if ( did_action( $loaded ) ) {
		return;
	}
	do_action( $loaded ); // phpcs:ignore WordPress.NamingConventions -- It has a prefix, and only marks the folder.

	$build = ( require __DIR__ . '/folder.php' )( $dir, require __DIR__ . '/locate.php' );
	foreach ( $parts as $name => $data ) {
		( require __DIR__ . "/$name.php" )( $build, $data );
	}
};
