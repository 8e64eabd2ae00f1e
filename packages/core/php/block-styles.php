<?php
/**
 * Registers a block's stylesheets just as WordPress would, in less time.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * WordPress works out each file's URL from the start, and skips a handle that it already knows.
 * What this saves pays for the handles that build.php adds. Any other case is left to WordPress.
 *
 * @param object $build See folder.php.
 * @return callable|null A filter for `block_type_metadata`, or null where the result might differ.
 */
return static function ( $build ) {
	$is_known = $build->is_at_least( '6.5' ) && ! $build->is_at_least( '7.2' );
	$is_plain = ! SCRIPT_DEBUG && ! is_rtl() && ! has_filter( 'plugins_url' );
	if ( ! $is_known || ! $is_plain || plugins_url( '', $build->path( 'build.php' ) ) . '/' !== $build->url( '' ) ) {
		return null;
	}

	$root = $build->path( '' );
	$url  = $build->url( '' );
	return static function ( $metadata ) use ( $root, $url ) {
		if ( ! isset( $metadata['file'], $metadata['name'] ) || 0 !== strpos( $metadata['file'], $root ) ) {
			return $metadata;
		}
		$styles = wp_styles();
		$folder = dirname( $metadata['file'] );
		foreach ( array( 'editorStyle', 'style', 'viewStyle' ) as $field ) {
			foreach ( (array) ( $metadata[ $field ] ?? array() ) as $index => $value ) {
				if ( ! is_string( $value ) || ! preg_match( '~^file:\./([\w.-]+\.css)$~', $value, $found ) ) {
					continue;
				}
				$path   = "$folder/$found[1]";
				$handle = generate_block_asset_handle( $metadata['name'], $field, $index );
				if ( realpath( $path ) === $path && $styles->add( $handle, $url . substr( $path, strlen( $root ) ), array(), $metadata['version'] ?? false, 'all' ) ) {
					$styles->add_data( $handle, 'path', $path );
				}
			}
		}
		return $metadata;
	};
};
