<?php
/**
 * Returns what core has registered. Runs inside an admin request.
 */

// Modules are registered along with the scripts.
$scripts = wp_scripts()->registered;

// Before 6.7, the Interactivity API registers its modules only when a page enqueues scripts.
if ( function_exists( 'wp_interactivity' ) && ! function_exists( 'wp_default_script_modules' ) ) {
	wp_interactivity()->register_script_modules();
}

$modules = array();
if ( function_exists( 'wp_script_modules' ) ) {
	$modules = ( fn() => $this->registered )->call( wp_script_modules() );
}

$block_styles = array();
foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $block ) {
	$handle = 'wp-block-' . substr( $block->name, strlen( 'core/' ) );
	array_push( $block_styles, $handle, "$handle-editor", "$handle-theme" );
}

return array(
	'scripts' => $scripts,
	'modules' => (object) $modules,
	'styles'  => array_values(
		array_filter(
			array_diff( array_keys( wp_styles()->registered ), $block_styles ),
			fn( $handle ) => false === strpos( (string) wp_styles()->registered[ $handle ]->src, '/wp-includes/blocks/' )
		)
	),
);
