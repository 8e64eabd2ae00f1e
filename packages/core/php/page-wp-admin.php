<?php
/**
 * Prints a page inside wp-admin.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * `@wordpress/boot` lays itself over the whole content area, so what else is there is hidden.
 *
 * @param object $screen See page-screen.php.
 */
return static function ( $screen ) {
	$obstacle = $screen->prepare();
	if ( '' !== $obstacle ) {
		printf(
			'<div class="wrap"><h1>%s</h1><div class="notice notice-error"><p>%s</p></div></div>',
			esc_html( get_admin_page_title() ?? '' ),
			esc_html( $obstacle )
		);
		return;
	}
	?>
	<style>
		.js #wpwrap { background: #fff; }
		.js #wpcontent, .js #wpbody-content { padding: 0; }
		.js #wpfooter, .js #wpbody-content > div:not(#screen-meta, .boot-layout-container) { display: none; }
		@media (max-width: 781px) { #wpwrap { overflow-y: auto; } }
	</style>
	<noscript><div class="notice notice-error"><p>This page needs JavaScript.</p></div></noscript>
	<div id="<?php echo esc_attr( "$screen->slug-app" ); ?>" class="boot-layout-container"></div>
	<?php
};
