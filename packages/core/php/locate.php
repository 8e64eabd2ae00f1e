<?php
/**
 * Finds the output folder in the site.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * PHP resolves symbolic links in `__DIR__`, so this looks for the path that WordPress knows.
 *
 * @param string $dir The real, normalized path of the folder.
 * @return string[] That `path` and its `url`, without trailing slashes.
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

	// Plugins' URLs come from `plugins_url()`, since sites filter it.
	$urls = $themes + array(
		WPMU_PLUGIN_DIR => null,
		WP_PLUGIN_DIR   => null,
		WP_CONTENT_DIR  => content_url(),
		ABSPATH         => site_url(),
	);
	$url  = null;
	foreach ( $urls as $root => $root_url ) {
		$root = untrailingslashit( wp_normalize_path( $root ) );
		if ( 0 === strpos( "$path/", "$root/" ) ) {
			$url = null === $root_url ? null : untrailingslashit( $root_url ) . substr( $path, strlen( $root ) );
			break;
		}
	}
	$url ??= plugins_url( '', "$path/build.php" );

	// WordPress asks for the URLs of blocks' files by their real paths, and would not find them.
	// Before 6.3, nor does it find those of a parent theme.
	if ( plugins_url( '', "$dir/build.php" ) !== $url ) {
		add_filter(
			'plugins_url',
			static function ( $unknown, $file, $beside ) use ( $dir, $url ) {
				$folder = dirname( $beside );
				if ( 0 !== strpos( "$folder/", "$dir/" ) ) {
					return $unknown;
				}
				return $url . substr( $folder, strlen( $dir ) ) . ( '' === $file ? '' : '/' . ltrim( $file, '/' ) );
			},
			1,
			3
		);
	}

	return compact( 'path', 'url' );
};
