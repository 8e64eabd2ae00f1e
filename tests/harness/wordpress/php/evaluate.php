<?php
/**
 * Runs the code on standard input inside a site, and prints its value as JSON.
 */

$harness_request = json_decode( stream_get_contents( STDIN ), true );

$_SERVER['HTTP_HOST']   = substr( $harness_request['url'], strlen( 'http://' ) );
$_SERVER['SERVER_NAME'] = '127.0.0.1';
$_SERVER['REQUEST_URI'] = $harness_request['admin'] ? '/wp-admin/index.php' : '/';
$_SERVER['PHP_SELF']    = $_SERVER['REQUEST_URI'];

if ( $harness_request['admin'] ) {
	define( 'WP_ADMIN', true );
}
require getenv( 'WP_ASSETS_SITE' ) . '/wp-load.php';
if ( $harness_request['admin'] ) {
	require_once ABSPATH . 'wp-admin/includes/admin.php';
	wp_set_current_user( 1 );
}

$harness_value = call_user_func(
	function ( $args ) {
		return eval( $GLOBALS['harness_request']['code'] );
	},
	$harness_request['args']
);
if ( is_wp_error( $harness_value ) ) {
	throw new Exception( $harness_value->get_error_message() );
}
echo json_encode( $harness_value, JSON_THROW_ON_ERROR );
