<?php
/**
 * Supplies `react-jsx-runtime`, which WordPress has from 6.6.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * It waits until after `init`, so that a copy from any other plugin comes first.
 *
 * @param object $build  See folder.php.
 * @param array  $script Its `file` and `version`.
 */
return static function ( $build, array $script ) {
	$build->on(
		'wp_loaded',
		static function () use ( $build, $script ) {
			if ( ! wp_script_is( 'react-jsx-runtime', 'registered' ) ) {
				wp_register_script( 'react-jsx-runtime', $build->url( $script['file'] ), array( 'react' ), $script['version'], true );
			}
		}
	);
};
