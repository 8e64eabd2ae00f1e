<?php
/**
 * Plugin Name:       Reading List
 * Description:       A list of books, shared by an admin page, a dashboard widget and a block.
 * Version:           1.0.0
 * Requires at least: 6.8
 * Requires PHP:      7.4
 * License:           MIT
 * Text Domain:       reading-list
 *
 * @package reading-list
 */

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/build/build.php';

// The sidebar of the full-page mode.
add_action(
	'reading-list_init',
	static function () {
		reading_list_register_reading_list_menu_item( 'books', __( 'Books', 'reading-list' ), '/' );
	}
);

add_action(
	'wp_dashboard_setup',
	static function () {
		wp_enqueue_script( 'reading-list-dashboard' );
		wp_enqueue_style( 'reading-list-dashboard' );
		wp_enqueue_style( 'reading-list-progress' );
		wp_add_dashboard_widget(
			'reading-list',
			esc_html__( 'Reading list', 'reading-list' ),
			static function () {
				echo '<div id="reading-list-widget"></div>';
			}
		);
	}
);
