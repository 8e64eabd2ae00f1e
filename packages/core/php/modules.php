<?php
/**
 * Registers script modules.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * A block's module also has the id that WordPress gives it. Both have one URL, so it runs once.
 *
 * @param object $build   See folder.php.
 * @param array  $modules Records by id.
 */
return static function ( $build, array $modules ) {
	if ( ! function_exists( 'wp_script_modules' ) ) {
		return;
	}
	$by_file = $build->by_file( $modules );
	$modules = $build->variants( $modules );

	$has_settings = $build->is_at_least( '6.9' );
	$configure    = static function ( $id, array $module ) use ( $has_settings ) {
		if ( ! $has_settings ) {
			return;
		}
		if ( isset( $module['in_footer'] ) ) {
			wp_script_modules()->set_in_footer( $id, $module['in_footer'] );
		}
		if ( isset( $module['fetchpriority'] ) ) {
			wp_script_modules()->set_fetchpriority( $id, $module['fetchpriority'] );
		}
		if ( ! empty( $module['client_navigation'] ) && function_exists( 'wp_interactivity' ) ) {
			wp_interactivity()->add_client_navigation_support_to_script_module( $id );
		}
	};

	$build->on(
		'init',
		static function () use ( $build, $modules, $configure ) {
			foreach ( $modules as $id => $module ) {
				$dependencies = $module['dependencies'];

				/*
				 * Chunks import each other by URL, without a version. With that URL as an id, the
				 * import map leads to the versioned one: the one that is preloaded and never stale.
				 */
				foreach ( $module['urls'] ?? array() as $imported ) {
					$url = $build->url( $imported['file'] );
					wp_script_modules()->register( $url, $url, array(), $imported['version'] );
					$dependencies[] = array(
						'id'     => $url,
						'import' => $imported['import'],
					);
				}

				wp_script_modules()->register( $id, $build->url( $module['file'] ), $dependencies, $module['version'] );
				$configure( $id, $module );
			}
		}
	);

	$build->on(
		'wp_loaded',
		static function () use ( $build, $by_file, $configure ) {
			if ( ! method_exists( wp_script_modules(), 'get_registered' ) ) {
				return;
			}
			foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $block_type ) {
				foreach ( $block_type->view_script_module_ids as $id ) {
					$file = $build->file( wp_script_modules()->get_registered( $id )['src'] ?? null );
					$configure( $id, $by_file[ $file ?? '' ] ?? array() );
				}
			}
		}
	);

	$build->each_used_module(
		static function ( $file ) use ( $by_file ) {
			foreach ( $by_file[ $file ]['script_dependencies'] ?? array() as $handle ) {
				wp_enqueue_script( $handle );

				// Modules wait for the whole page, so any script that is not delayed runs before them.
				if ( wp_scripts()->get_data( $handle, 'strategy' ) ) {
					wp_script_add_data( $handle, 'strategy', '' );
				}
			}
		}
	);
};
