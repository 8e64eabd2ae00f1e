<?php
/**
 * Adds a page to the admin menu.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * One mode gets the menu item. The other is reached by its URL.
 *
 * @param array    $page    Its record, which has a `menu`.
 * @param string[] $titles  Translations, by title.
 * @param object[] $screens Its screens, by mode.
 */
return static function ( array $page, array $titles, array $screens ) {
	$item       = $page['menu'];
	$capability = $page['capability'];
	$shown      = $screens[ $item['mode'] ?? 'wp-admin' ];

	// WordPress prints these as they are.
	$label = esc_html( $titles[ $item['title'] ] );
	$title = esc_html( $titles[ $page['title'] ?? $item['title'] ] );

	add_action(
		'admin_menu',
		static function () use ( $screens, $shown, $title, $capability ) {
			foreach ( $screens as $screen ) {
				if ( $screen !== $shown && ! menu_page_url( $screen->slug, false ) ) {
					add_submenu_page( 'options.php', $title, $title, $capability, $screen->slug, array( $screen, 'render' ) );
				}
			}
		},
		PHP_INT_MAX
	);

	$render = array( $shown, 'render' );
	if ( ! isset( $item['parent'] ) ) {
		add_menu_page( $title, $label, $capability, $shown->slug, $render, $item['icon'] ?? '', $item['position'] ?? null );
		return;
	}

	// A page's URL depends on its parent's being there, and that may be any plugin's.
	add_action(
		'admin_menu',
		static fn() => add_submenu_page( $item['parent'], $title, $label, $capability, $shown->slug, $render, $item['position'] ?? null ),
		100
	);
};
