<?php
/**
 * Creates the database of a site.
 */

define( 'WP_INSTALLING', true );
$_SERVER['HTTP_HOST'] = '127.0.0.1';

require getenv( 'WP_ASSETS_SITE' ) . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

// The installer probes for pretty permalinks over HTTP.
add_filter(
	'pre_http_request',
	function () {
		return new WP_Error( 'offline', 'The site is offline.' );
	}
);

wp_install( 'Test site', 'admin', 'admin@example.com', false, '', 'password' );
