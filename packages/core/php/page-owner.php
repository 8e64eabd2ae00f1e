<?php
/**
 * Tells a page from another's that has the same slug.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * A plugin may give its own menu item any callback, or none. So an item is another's only if its
 * callbacks are all declared in wp-admin or in other plugins.
 *
 * @return bool Whether the admin page that was asked for is another's.
 */
return static function () {
	global $pagenow, $plugin_page, $typenow, $wp_filter;

	// The name of the plugin's folder, or null for a file of no plugin.
	$plugin_of = static function ( $file ) {
		$relative = plugin_basename( $file );
		return file_exists( WP_PLUGIN_DIR . "/$relative" ) ? strtok( $relative, '/' ) : null;
	};

	$is_foreign = static function ( $callback ) use ( $plugin_of ) {
		if ( ! is_callable( $callback ) ) {
			return false;
		}
		$file = wp_normalize_path( (string) ( new ReflectionFunction( Closure::fromCallable( $callback ) ) )->getFileName() );
		if ( 0 === strpos( $file, wp_normalize_path( (string) realpath( ABSPATH . 'wp-admin' ) ) . '/' ) ) {
			return true;
		}

		// A method may be inherited from a library that another plugin has loaded first.
		$files = array( $file );
		if ( is_array( $callback ) ) {
			$files[] = (string) ( new ReflectionClass( $callback[0] ) )->getFileName();
		}
		$plugins = array_map( $plugin_of, array_filter( $files ) );
		return array_filter( $plugins ) && ! in_array( $plugin_of( __FILE__ ), $plugins, true );
	};

	// As admin.php finds it.
	$hook = get_plugin_page_hook( $plugin_page, $typenow ? "$pagenow?post_type=$typenow" : $pagenow )
		?? get_plugin_page_hook( $plugin_page, $plugin_page );

	$callbacks = $hook ? array_column( array_merge( ...array_values( $wp_filter[ $hook ]->callbacks ) ), 'function' ) : array();
	return $callbacks && count( array_filter( $callbacks, $is_foreign ) ) === count( $callbacks );
};
