<?php
/**
 * What packages need beyond other entries: to take over handles, and their public functions.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * A package replaces whatever has its handle, which is how a plugin ships its own `wp-*` script.
 *
 * @param object $build See folder.php.
 * @param array  $data  {
 *     @type string   $prefix  The start of the public functions' names, if the project has any.
 *     @type array    $scripts Records by handle.
 *     @type string[] $modules Ids.
 *     @type string[] $styles  Handles.
 * }
 */
return static function ( $build, array $data ) {
	( require __DIR__ . '/concat.php' )( $build );

	$build->on(
		'init',
		static function () use ( $build, $data ) {
			// WordPress registers its own modules along with its scripts.
			$scripts = wp_scripts();

			// Changed in place, since inline scripts may be attached to it.
			foreach ( array_intersect_key( $scripts->registered, $data['scripts'] ) as $handle => $script ) {
				$record       = $build->variant( $data['scripts'][ $handle ] );
				$script->src  = $build->url( $record['file'] );
				$script->deps = $record['dependencies'];
				$script->ver  = $record['version'];
			}
			if ( function_exists( 'wp_deregister_script_module' ) ) {
				array_map( 'wp_deregister_script_module', $data['modules'] );
			}
			wp_styles()->remove( $data['styles'] );
		}
	);

	// Among WordPress's own packages, a style depends on the styles of its script's dependencies.
	$core_styles = preg_grep( '/^wp-/', $data['styles'] );
	$link_styles = static function () use ( $data, $core_styles ) {
		foreach ( array_intersect_key( wp_styles()->registered, array_flip( $core_styles ) ) as $handle => $style ) {
			$style->deps = array_values( array_intersect( $data['scripts'][ $handle ]['dependencies'], $core_styles ) );
		}
	};
	if ( $core_styles ) {
		add_action( did_action( 'init' ) ? 'wp_loaded' : 'init', $link_styles, 2 );
	}

	if ( ! isset( $data['prefix'] ) ) {
		return;
	}

	// phpcs:ignore WordPress.NamingConventions -- What functions.php calls, by output folder.
	$GLOBALS['wp_assets_layouts'][ dirname( __DIR__ ) ]['packages'] = new class( $data ) {
		/**
		 * See above.
		 *
		 * @var array
		 */
		private $data;

		/**
		 * Constructor.
		 *
		 * @param array $data See above.
		 */
		public function __construct( array $data ) {
			$this->data = $data;
		}

		/**
		 * Adds the packages to a registry other than WordPress's own, which gets them on `init`.
		 *
		 * @param WP_Scripts|WP_Styles $registry The registry.
		 */
		public function add_to( $registry ) {
			$is_scripts = $registry instanceof WP_Scripts;
			$handles    = $is_scripts ? $this->data['scripts'] : array_flip( $this->data['styles'] );
			$known      = $GLOBALS[ $is_scripts ? 'wp_scripts' : 'wp_styles' ]->registered ?? array();

			$registry->registered = array_replace( $registry->registered, array_intersect_key( $known, $handles ) );
		}

		/**
		 * Registers a script, or changes the one that has the handle.
		 *
		 * @param WP_Scripts       $scripts   The registry.
		 * @param string           $handle    As for `wp_register_script()`, like the rest.
		 * @param string           $src       Its URL.
		 * @param string[]         $deps      Its dependencies.
		 * @param string|bool|null $ver       Its version.
		 * @param bool             $in_footer Whether it goes in the footer.
		 */
		public function override_script( $scripts, $handle, $src, $deps, $ver, $in_footer ) {
			$scripts->add( $handle, $src );
			$values = compact( 'src', 'deps', 'ver' ) + array( 'args' => $in_footer ? 1 : null );
			foreach ( $values as $key => $value ) {
				$scripts->registered[ $handle ]->$key = $value;
			}
			if ( in_array( 'wp-i18n', $deps, true ) ) {
				$scripts->set_translations( $handle );
			}
		}

		/**
		 * Registers a style in place of any that has the handle.
		 *
		 * @param WP_Styles $styles  The registry.
		 * @param string    $handle  The handle.
		 * @param mixed     ...$rest As for `wp_register_style()`.
		 */
		public function override_style( $styles, $handle, ...$rest ) {
			$styles->remove( $handle );
			$styles->add( $handle, ...$rest );
		}
	};
	require_once $build->path( 'functions.php' );
};
