<?php
/**
 * Explains why the scripts of a hot build do not load without SCRIPT_DEBUG.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * WordPress registers React Fast Refresh only under SCRIPT_DEBUG, and drops what depends on it.
 *
 * @param object   $build See folder.php.
 * @param string[] $files The scripts that need it.
 */
return static function ( $build, array $files ) {
	$message    = static fn() => sprintf(
		"The scripts in %s were built for hot reloading, which needs define( 'SCRIPT_DEBUG', true ) in wp-config.php. Add that, or build without hot mode.",
		wp_make_link_relative( $build->url( '' ) )
	);
	$is_missing = static fn() => ! wp_script_is( 'wp-react-refresh-runtime', 'registered' );

	add_action(
		'admin_notices',
		static function () use ( $message, $is_missing ) {
			if ( $is_missing() && current_user_can( 'manage_options' ) ) {
				printf( '<div class="notice notice-error"><p>%s</p></div>', esc_html( $message() ) );
			}
		}
	);

	$handles = array();
	$build->each_script(
		static function ( $script, $file ) use ( $files, &$handles ) {
			if ( in_array( $file, $files, true ) ) {
				$handles[] = $script->handle;
			}
		}
	);

	// The front end has no admin notices, and the block editor hides them.
	$explain = static function () use ( $message, $is_missing, &$handles ) {
		if ( $is_missing() && array_filter( $handles, 'wp_script_is' ) ) {
			wp_print_inline_script_tag( sprintf( 'console.error( %s );', wp_json_encode( $message(), JSON_HEX_TAG ) ) );
			_doing_it_wrong( 'wp_enqueue_script', esc_html( $message() ), '' );
		}
	};
	add_action( 'wp_footer', $explain );
	add_action( 'admin_print_footer_scripts', $explain );
};
