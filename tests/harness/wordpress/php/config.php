<?php
/**
 * A site's wp-config.php. What constants.json holds wins over the defaults.
 */

call_user_func(
	function () {
		$constants  = json_decode( file_get_contents( __DIR__ . '/constants.json' ), true );
		$constants += array(
			'WP_SITEURL'                     => $constants['WP_HOME'],
			'WP_CONTENT_DIR'                 => __DIR__ . '/wp-content',
			'WP_DEFAULT_THEME'               => 'harness',
			'DB_NAME'                        => 'wordpress',
			'DB_USER'                        => '',
			'DB_PASSWORD'                    => '',
			'DB_HOST'                        => '',
			'DB_CHARSET'                     => 'utf8mb4',
			'DB_COLLATE'                     => '',
			'WP_DEBUG'                       => true,
			'WP_DEBUG_LOG'                   => true,
			'WP_DEBUG_DISPLAY'               => false,
			'WP_DISABLE_FATAL_ERROR_HANDLER' => true,
			'WP_HTTP_BLOCK_EXTERNAL'         => true,
			'DISABLE_WP_CRON'                => true,
			'AUTOMATIC_UPDATER_DISABLED'     => true,
			'HARNESS_LOCALE'                 => 'en_US',
			'HARNESS_RTL'                    => false,
		);
		foreach ( $constants as $name => $value ) {
			define( $name, $value );
		}
	}
);

$table_prefix = 'wp_';

require_once ABSPATH . 'wp-settings.php';
