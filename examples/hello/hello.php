<?php
/**
 * Plugin Name: Hello
 * Description: A dashboard widget and a [hello] shortcode, built with any of three bundlers.
 * Requires at least: 6.5
 * Text Domain: hello
 * License: MIT
 */

defined( 'ABSPATH' ) || exit;

require __DIR__ . '/build/build.php';

add_action(
	'wp_dashboard_setup',
	static function () {
		wp_enqueue_script( 'hello-widget' );
		wp_enqueue_style( 'wp-components' );
		wp_add_dashboard_widget(
			'hello',
			'Hello',
			static function () {
				echo '<div id="hello-widget"></div>';
			}
		);
	}
);

add_shortcode(
	'hello',
	static function () {
		wp_enqueue_script_module( 'hello/view' );
		return '<button data-wp-interactive="hello" data-wp-on--click="actions.wave" data-wp-text="state.waves">0</button>';
	}
);
