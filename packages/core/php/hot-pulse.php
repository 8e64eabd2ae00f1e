<?php
/**
 * Tells a folder that a running process writes to from one that was left behind, copied or deployed.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * The process rewrites pulse.json several times a second. Nothing here opens a connection.
 *
 * @param string $dir The folder of pulse.json.
 * @return array|null Its data, if the process runs.
 */
return static function ( $dir ) {
	$read = static function () use ( $dir ) {
		// phpcs:ignore WordPress.PHP.NoSilencedErrors, WordPress.WP.AlternativeFunctions -- It may go at any moment.
		$pulse = json_decode( (string) @file_get_contents( "$dir/pulse.json" ), true );
		return isset( $pulse['beat'], $pulse['run'], $pulse['key'], $pulse['serial'], $pulse['php'], $pulse['pid'], $pulse['place'] ) && is_numeric( $pulse['beat'] ) ? $pulse : null;
	};

	$pulse = $read();
	if ( ! $pulse ) {
		return null;
	}

	$is_recent = abs( time() - $pulse['beat'] / 1000 ) <= 20;
	$is_here   = md5( gethostname() . "\n" . realpath( $dir ) ) === $pulse['place'];
	if ( $is_recent && $is_here && function_exists( 'posix_kill' ) && posix_kill( (int) $pulse['pid'], 0 ) ) {
		return $pulse;
	}

	// An old beat is from a folder that was left behind, or this clock is off, as in a container after
	// sleep. Only waiting tells which, so a beat that no other has followed is remembered.
	$transient = function_exists( 'get_transient' ) && ! $is_recent ? 'wp_assets_last_beat_' . md5( $dir ) : null;
	if ( $transient && get_transient( $transient ) === (string) $pulse['beat'] ) {
		return null;
	}

	// From a container the process cannot be seen, but its next beat can.
	for ( $waited = 0; $waited < 750; $waited += 15 ) {
		usleep( 15000 );
		$next = $read();
		if ( $next && $next['beat'] !== $pulse['beat'] ) {
			return $next;
		}
	}
	if ( $transient ) {
		set_transient( $transient, (string) $pulse['beat'], DAY_IN_SECONDS );
	}
	return null;
};
