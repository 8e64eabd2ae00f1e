<?php
/**
 * Finds the URL of the output folder.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * PHP resolves symbolic links in `__DIR__`, so this looks for the path that WordPress knows.
 *
 * @param string $dir The real, normalized path of the folder.
 * @return string Its URL, without a trailing slash.
 */
return static function ( $dir ) {
	// The path that leads to the folder through one of these, if there is one.
	$through = static function ( array $folders ) use ( $dir ) {
		foreach ( $folders as $folder ) {
			$real = wp_normalize_path( (string) realpath( $folder ) );
			if ( '' !== $real && 0 === strpos( "$dir/", "$real/" ) ) {
				return wp_normalize_path( $folder ) . substr( $dir, strlen( $real ) );
			}
		}
		return null;
	};

	$inside = static function ( array $folders ) {
		$found = array();
		foreach ( $folders as $folder ) {
			$names = is_dir( $folder ) && is_readable( $folder ) ? scandir( $folder ) : array();
			foreach ( array_diff( $names, array( '.', '..' ) ) as $name ) {
				$found[] = "$folder/$name";
			}
		}
		return $found;
	};

	$themes = array(
		get_stylesheet_directory() => get_stylesheet_directory_uri(),
		get_template_directory()   => get_template_directory_uri(),
	);
	$roots  = array_merge( array_keys( $themes ), array( WPMU_PLUGIN_DIR, WP_PLUGIN_DIR ) );

	// WordPress records the links to plugins, but not those to must-use plugins or to subfolders.
	$path = $through( $roots )
		?? $through( array_keys( $GLOBALS['wp_plugin_paths'] ?? array() ) )
		?? $through( $inside( $roots ) )
		?? $through( $inside( $inside( $roots ) ) )
		?? $through( array( WP_CONTENT_DIR, ABSPATH ) )
		?? $dir;

	// For these two, `plugins_url()` has the last word, since sites filter it.
	$plugins = array(
		WPMU_PLUGIN_DIR => null,
		WP_PLUGIN_DIR   => null,
	);
	$others  = array(
		WP_CONTENT_DIR => content_url(),
		ABSPATH        => site_url(),
	);
	foreach ( $themes + $plugins + $others as $root => $url ) {
		$root = untrailingslashit( wp_normalize_path( $root ) );
		if ( 0 !== strpos( "$path/", "$root/" ) ) {
			continue;
		}
		if ( null === $url ) {
			break;
		}
		return untrailingslashit( $url ) . substr( $path, strlen( $root ) );
	}
	return plugins_url( '', "$path/build.php" );
};
