<?php
/**
 * Registers stylesheets.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * A record without a file only stands for its dependencies.
 *
 * @param object $build  See folder.php.
 * @param array  $styles Records by handle.
 */
return static function ( $build, array $styles ) {
	$register = static function ( $handle, array $style ) use ( $build ) {
		// A style is dropped for one unknown dependency, and older releases have fewer styles.
		$optional = array_filter( $style['optional'] ?? array(), static fn( $other ) => wp_style_is( $other, 'registered' ) );
		$src      = isset( $style['file'] ) ? $build->url( $style['file'] ) : false;

		$is_new = wp_register_style( $handle, $src, array_merge( $optional, $style['dependencies'] ), $style['version'] ?? null );
		if ( ! $is_new || ! isset( $style['rtl'] ) ) {
			return;
		}

		// WordPress makes the twin's URL by replacing text, which goes wrong in a folder like `a.css`.
		$twin   = $build->url( $style['rtl'] );
		$suffix = '-rtl.min.css' === substr( $twin, -12 ) ? '.min' : '';
		if ( str_replace( "$suffix.css", "-rtl$suffix.css", $src ) === $twin ) {
			wp_style_add_data( $handle, 'rtl', 'replace' );
			wp_style_add_data( $handle, 'suffix', $suffix );
		} elseif ( is_rtl() ) {
			wp_styles()->registered[ $handle ]->src = $twin;
		}
	};

	$build->on(
		'init',
		static function () use ( $build, $styles, $register ) {
			foreach ( $styles as $handle => $style ) {
				$register( $handle, $build->variant( $style ) );
			}
		}
	);
};
