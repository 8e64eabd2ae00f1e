<?php
/**
 * Finds the classic scripts that modules read from their globals.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * WordPress does not record them, and the modules may be its own, Gutenberg's or any plugin's.
 * But each has an asset file beside it that does.
 *
 * @param object   $build See folder.php.
 * @param string[] $ids   The modules. Those that they import are followed.
 * @return array `handles`, and `missing`: the handles and ids among all these that nothing registers.
 */
return static function ( $build, array $ids ) {
	$record_of = require __DIR__ . '/module-record.php';
	$folders   = array(
		$build->url( '' )   => $build->path( '' ),
		includes_url()      => ABSPATH . WPINC . '/',
		plugins_url() . '/' => WP_PLUGIN_DIR . '/',
		content_url() . '/' => WP_CONTENT_DIR . '/',
	);

	$handles_of = static function ( $src ) use ( $folders ) {
		foreach ( $folders as $url => $folder ) {
			if ( 0 !== strpos( $src, $url ) ) {
				continue;
			}
			$stem = preg_replace( '/(\.min)?\.js(\?.*)?$/', '', rawurldecode( substr( $src, strlen( $url ) ) ) );
			foreach ( array( "$folder$stem.min.asset.php", "$folder$stem.asset.php" ) as $file ) {
				if ( is_file( $file ) ) {
					$asset = require $file;
					return $asset[ isset( $asset['type'] ) ? 'script_dependencies' : 'dependencies' ] ?? array();
				}
			}
		}
		return array();
	};

	$handles = array();
	$missing = array();
	$seen    = array();
	$queue   = array_map( static fn( $id ) => array( $id, true ), $ids );
	while ( $queue ) {
		list( $id, $is_needed ) = array_shift( $queue );

		// What is imported lazily may be missing, but is looked at again if it turns out to be needed.
		if ( isset( $seen[ $id ] ) && $seen[ $id ] >= $is_needed ) {
			continue;
		}
		$seen[ $id ] = $is_needed;
		$record      = $record_of( $id );
		$wanted      = $record ? $handles_of( $record['src'] ) : array();
		$present     = array_filter( $wanted, static fn( $handle ) => wp_script_is( $handle, 'registered' ) );
		$handles     = array_merge( $handles, $present );
		if ( $is_needed ) {
			$missing = array_merge( $missing, $record ? array_diff( $wanted, $present ) : array( $id ) );
		}
		foreach ( $record['dependencies'] ?? array() as $other ) {
			$queue[] = array( $other['id'], $is_needed && 'static' === $other['import'] );
		}
	}

	return array(
		'handles' => array_values( array_unique( $handles ) ),
		'missing' => array_values( array_unique( $missing ) ),
	);
};
