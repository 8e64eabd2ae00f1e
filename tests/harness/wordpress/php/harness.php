<?php
/**
 * Plugin Name: Test harness
 * Description: Keeps the site offline, and dialogs out of the editor.
 */

foreach ( array( '_maybe_update_core', '_maybe_update_plugins', '_maybe_update_themes' ) as $harness_check ) {
	remove_action( 'admin_init', $harness_check );
}
remove_action( 'load-plugins.php', 'wp_update_plugins' );
remove_action( 'load-themes.php', 'wp_update_themes' );
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );
remove_action( 'enqueue_block_editor_assets', 'wp_enqueue_editor_block_directory_assets' );
add_filter( 'should_load_remote_block_patterns', '__return_false' );
add_filter( 'pre_option_show_avatars', '__return_zero' );
add_filter( 'pre_get_avatar_data', fn( $args ) => array( 'url' => 'data:,' ) + $args );
add_filter( 'pre_wp_mail', '__return_true' );
// Admin pages would otherwise probe the server's compression with requests of their own.
add_filter( 'pre_site_option_can_compress_scripts', '__return_zero' );

add_action( 'admin_init', fn() => remove_action( 'admin_print_scripts', 'print_emoji_detection_script' ) );
add_action( 'wp_dashboard_setup', fn() => remove_meta_box( 'dashboard_primary', 'dashboard', 'side' ) );

add_filter(
	'default_user_metadata',
	fn( $value, $user_id, $key ) => 'wp_persisted_preferences' === $key
		? array(
			'core/edit-post'    => array( 'welcomeGuide' => false ),
			'core/edit-site'    => array( 'welcomeGuide' => false ),
			'core/edit-widgets' => array( 'welcomeGuide' => false ),
		)
		: $value,
	10,
	3
);

add_filter( 'locale', fn() => HARNESS_LOCALE );
if ( HARNESS_RTL ) {
	$GLOBALS['text_direction'] = 'rtl';
}
