<?php
/**
 * Keeps the order of WordPress's scripts and styles when one of them has been replaced.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * In wp-admin, WordPress joins its own files and prints them ahead of all others, so also ahead of
 * a replacement that they depend on. Where that would happen, they are printed one by one.
 *
 * @param object $build See folder.php.
 */
return static function ( $build ) {
	$keep_order = static function ( $registry, $to_do ) use ( $build ) {
		// Our files, and what depends on one. The list has dependencies before their dependents.
		$waiting = array();
		foreach ( $registry->do_concat ? $to_do : array() as $handle ) {
			$item  = $registry->registered[ $handle ] ?? null;
			$waits = $item && array_intersect( $item->deps, $waiting );
			if ( $waits && is_string( $item->src ) && $registry->in_default_dir( $item->src ) ) {
				$registry->do_concat = false;
				break;
			}
			if ( $waits || null !== $build->file( $item->src ?? null ) ) {
				$waiting[] = $handle;
			}
		}
		return $to_do;
	};

	add_filter( 'print_scripts_array', static fn( $to_do ) => $keep_order( wp_scripts(), $to_do ), PHP_INT_MAX );
	add_filter( 'print_styles_array', static fn( $to_do ) => $keep_order( wp_styles(), $to_do ), PHP_INT_MAX );
};
