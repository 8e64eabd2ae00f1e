<?php
/**
 * Returns the scripts and modules that a page has once plugins have registered theirs, in the admin or outside it.
 */

ob_start();
if ( is_admin() ) {
	// A new shop would be sent to its setup wizard.
	delete_transient( '_wc_activation_redirect' );
	do_action( 'admin_init' );
	set_current_screen( 'tools' );
	do_action( 'admin_enqueue_scripts', 'tools.php' );
	// WooCommerce's packages read their settings as they load, and these are added when scripts are printed.
	wp_enqueue_script( 'wc-settings' );
	do_action( 'admin_print_footer_scripts' );
} else {
	do_action( 'wp_enqueue_scripts' );
}
ob_end_clean();

return array(
	'scripts' => wp_scripts()->registered,
	'modules' => (object) ( fn() => $this->registered )->call( wp_script_modules() ),
	'styles'  => array(),
);
