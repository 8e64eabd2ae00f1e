<?php
/**
 * Prints a page that takes over the whole window.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * It fires the hooks of wp-admin's head and footer, but loads none of its scripts and styles.
 *
 * @param object $screen See page-screen.php.
 */
return static function ( $screen ) {
	$slug = $screen->slug;

	// There is none yet if the plugin renders the page during `admin_init`.
	if ( ! get_current_screen() ) {
		set_current_screen( $slug );
	}
	$title = get_admin_page_title() ?? $screen->page['title'] ?? '';

	wp_scripts()->dequeue( wp_scripts()->queue );
	wp_styles()->dequeue( wp_styles()->queue );
	remove_action( 'admin_head', 'wp_admin_bar_header' );

	$obstacle = $screen->prepare();
	$modules  = function_exists( 'wp_script_modules' ) ? wp_script_modules() : null;
	if ( '' !== $obstacle || ! $modules ) {
		$options = array(
			'response'  => 200,
			'link_url'  => esc_url( admin_url() ),
			'link_text' => esc_html( get_translations_for_domain( 'default' )->translate( 'Dashboard' ) ),
		);
		wp_die( esc_html( $obstacle ), esc_html( $title ), $options ); // phpcs:ignore WordPress.Security.EscapeOutput
	}

	// Without the second, the browser reports an error on the way here from another admin screen.
	foreach ( array_filter( array( 'wp_enqueue_command_palette_assets', 'wp_enqueue_view_transitions_admin_css' ), 'function_exists' ) as $enqueue ) {
		$enqueue();
	}

	$classes = array( $slug, 'js', 'admin-color-' . get_user_option( 'admin_color' ), is_rtl() ? 'rtl' : 'ltr' );
	?>
<!DOCTYPE html>
<html <?php language_attributes(); ?>>
<head>
	<meta charset="<?php echo esc_attr( get_bloginfo( 'charset' ) ); ?>">
	<meta name="viewport" content="width=device-width, initial-scale=1">
	<title><?php echo esc_html( $title ); ?></title>
	<style>
		body { margin: 0; background: #f0f0f1; color: #3c434a; font: 13px/1.4 system-ui, sans-serif; }
		.wp-assets-page { height: 100vh; }
	</style>
	<?php
	// phpcs:disable WordPress.NamingConventions -- These are WordPress's own hooks.
	print_admin_styles();
	print_head_scripts();
	do_action( "admin_head-$slug" );
	do_action( 'admin_head' );
	?>
</head>
<body class="<?php echo esc_attr( implode( ' ', $classes ) ); ?>">
	<noscript><p>This page needs JavaScript.</p></noscript>
	<div id="<?php echo esc_attr( "$slug-app" ); ?>" class="wp-assets-page"></div>
	<?php
	do_action( 'admin_footer', $slug );

	$modules->print_import_map();
	_wp_footer_scripts();
	foreach ( array( 'enqueued_script_modules', 'script_module_preloads', 'script_module_data', 'script_module_translations', 'a11y_script_module_html' ) as $part ) {
		if ( method_exists( $modules, "print_$part" ) ) {
			$modules->{"print_$part"}();
		}
	}

	do_action( "admin_footer-$slug" );
	// phpcs:enable
	?>
</body>
</html>
	<?php
};
