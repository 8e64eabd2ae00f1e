<?php
/**
 * Reads WordPress's registry of script modules.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * Before 7.0 the registry has no getter.
 *
 * @param string $id A module's id.
 * @return array|null Its `src` and `dependencies`, or null if nothing has registered it.
 */
return static function ( $id ) {
	if ( ! function_exists( 'wp_script_modules' ) ) {
		return null;
	}
	$modules = wp_script_modules();
	if ( method_exists( $modules, 'get_registered' ) ) {
		return $modules->get_registered( $id );
	}
	return Closure::bind( static fn() => $modules->registered[ $id ] ?? null, null, $modules )();
};
