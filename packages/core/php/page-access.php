<?php
/**
 * Decides who may see a page.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * A page without a capability of its own has that of the menu item through which it is reached.
 *
 * @param array $page Its record.
 * @return bool Whether the current user may.
 */
return static function ( array $page ) {
	global $menu, $submenu, $plugin_page, $pagenow;

	if ( isset( $page['capability'] ) ) {
		return current_user_can( $page['capability'] );
	}
	foreach ( array_merge( (array) $menu, ...array_values( (array) $submenu ) ) as $item ) {
		if ( ( $item[2] ?? null ) === ( $plugin_page ?? $pagenow ?? '' ) ) {
			return current_user_can( $item[1] );
		}
	}

	// An item that was taken out of the menu again keeps its callback for those with its capability.
	return ( isset( $plugin_page ) && get_plugin_page_hook( $plugin_page, $pagenow ) ) || current_user_can( 'manage_options' );
};
