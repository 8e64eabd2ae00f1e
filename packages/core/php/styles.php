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
	$register = static function () use ( $build, $styles ) {
		$all = wp_styles();
		foreach ( $build->variants( $styles ) as $handle => $style ) {
			// A style is dropped for one unknown dependency, and older releases have fewer styles.
			$optional = array();
			foreach ( $style['optional'] ?? array() as $other ) {
				if ( isset( $all->registered[ $other ] ) ) {
					$optional[] = $other;
				}
			}
			$src    = isset( $style['file'] ) ? $build->url( $style['file'] ) : false;
			$is_new = $all->add( $handle, $src, array_merge( $optional, $style['dependencies'] ), $style['version'] ?? null, 'all' );
			if ( ! $is_new || ! isset( $style['rtl'] ) ) {
				continue;
			}

			// WordPress makes the twin's URL by replacing text, which goes wrong in a folder like `a.css`.
			$suffix = '-rtl.min.css' === substr( $style['rtl'], -12 ) ? '.min' : '';
			if ( 1 === substr_count( $src, "$suffix.css" ) && str_replace( "$suffix.css", "-rtl$suffix.css", $style['file'] ) === $style['rtl'] ) {
				$all->registered[ $handle ]->extra += array(
					'rtl'    => 'replace',
					'suffix' => $suffix,
				);
			} elseif ( is_rtl() ) {
				$all->registered[ $handle ]->src = $build->url( $style['rtl'] );
			}
		}
	};

	$build->on( 'init', $register );
};
