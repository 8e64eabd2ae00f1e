<?php
/**
 * Registers classic scripts.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * A block's script also has the handle that WordPress gives it. Either may be enqueued.
 *
 * @param object $build   See folder.php.
 * @param array  $scripts Records by handle.
 */
return static function ( $build, array $scripts ) {
	$by_file = $build->by_file( $scripts );
	$scripts = $build->variants( $scripts );

	// All of this runs on each request, so what the build does not use is left out.
	$settings = array_flip( array( 'in_footer', 'strategy', 'fetchpriority', 'module_dependencies' ) );
	$is_used  = static fn( $key ) => (bool) array_column( $by_file, $key );

	$configure = static function ( $handle, array $script ) use ( $build ) {
		$data = array(
			'group' => empty( $script['in_footer'] ) ? null : 1,
		);
		if ( $build->is_at_least( '6.3' ) ) {
			$data['strategy'] = $script['strategy'] ?? null;
		}
		if ( $build->is_at_least( '6.9' ) ) {
			$data['fetchpriority'] = $script['fetchpriority'] ?? null;
		}
		if ( $build->is_at_least( '7.0' ) && isset( $script['module_dependencies'] ) ) {
			$data['module_dependencies'] = $script['module_dependencies'];

			// It must not run before the import map is printed.
			if ( 'defer' !== ( $data['strategy'] ?? wp_scripts()->get_data( $handle, 'strategy' ) ) ) {
				$data['group'] = 1;
			}
		}
		foreach ( array_filter( $data ) as $key => $value ) {
			wp_script_add_data( $handle, $key, $value );
		}
	};

	$build->on(
		'init',
		static function () use ( $build, $scripts, $settings, $configure ) {
			$all = wp_scripts();
			foreach ( $scripts as $handle => $script ) {
				$is_new = $all->add( $handle, $build->url( $script['file'] ), $script['dependencies'], $script['version'] );

				if ( $is_new || $build->file( $all->registered[ $handle ]->src ) === $script['file'] ) {
					if ( array_intersect_key( $script, $settings ) ) {
						$configure( $handle, $script );
					}
					continue;
				}
				$message = sprintf(
					'The script handle "%s" is taken, so %s is not registered. Build it with another handlePrefix.',
					$handle,
					$build->path( $script['file'] )
				);
				_doing_it_wrong( 'wp_register_script', esc_html( $message ), '' );
			}
		}
	);

	// WordPress leaves a handle that it knows as it is, so this does what it does for a new one.
	$adopt = static function ( $block, $metadata ) use ( $scripts ) {
		foreach ( array( 'editor_script_handles', 'script_handles', 'view_script_handles' ) as $field ) {
			foreach ( $block[ $field ] ?? array() as $handle ) {
				$script = empty( $scripts[ $handle ]['for_blocks'] ) ? false : wp_scripts()->query( $handle );
				if ( $script && 'view_script_handles' === $field && empty( $script->extra['strategy'] ) ) {
					wp_script_add_data( $handle, 'strategy', 'defer' );
				}
				if ( $script && ! empty( $metadata['textdomain'] ) && in_array( 'wp-i18n', $script->deps, true ) ) {
					wp_set_script_translations( $handle, $metadata['textdomain'], $script->translations_path ?? '' );
				}
			}
		}
		return $block;
	};
	if ( $is_used( 'for_blocks' ) ) {
		add_filter( 'block_type_metadata_settings', $adopt, 10, 2 );
	}

	if ( array_filter( array_keys( $settings ), $is_used ) ) {
		$build->each_script(
			static function ( $registered, $file ) use ( $scripts, $by_file, $settings, $configure ) {
				if ( ! isset( $scripts[ $registered->handle ] ) && array_intersect_key( $by_file[ $file ] ?? array(), $settings ) ) {
					$configure( $registered->handle, $by_file[ $file ] );
				}
			}
		);
	}

	// Of the handles of one file, the first to be printed loads it, and the others become aliases.
	$load_once = static function ( array $handles, array $to_do ) {
		$all     = wp_scripts();
		$waiting = array_diff( array_intersect( $to_do, $handles ), $all->done );
		$in_head = array_filter( $waiting, static fn( $handle ) => empty( $all->groups[ $handle ] ) );
		$loading = array_filter(
			array_merge( array_intersect( $all->done, $handles ), $in_head, $waiting ),
			static fn( $handle ) => ! empty( $all->registered[ $handle ]->src )
		);
		$first   = reset( $loading );

		foreach ( array_diff( array_intersect( $waiting, $loading ), array( $first ) ) as $handle ) {
			$alias         = $all->registered[ $handle ];
			$alias->src    = false;
			$alias->deps[] = $first;

			// WordPress raises notices for these where there is no file.
			$alias->textdomain = null;
			unset( $alias->extra['strategy'], $alias->extra['fetchpriority'] );
			if ( in_array( $first, $all->done, true ) ) {
				continue;
			}

			// What was to come before the file still does.
			foreach ( array_merge( array( $alias->extra['data'] ?? '' ), $alias->extra['before'] ?? array() ) as $code ) {
				$all->add_inline_script( $first, $code, 'before' );
			}
			unset( $alias->extra['data'], $alias->extra['before'] );
		}
	};

	add_filter(
		'print_scripts_array',
		static function ( $to_do ) use ( $build, $by_file, $load_once ) {
			$all             = wp_scripts();
			$handles_by_file = array();
			foreach ( array_unique( array_merge( $all->done, $to_do ) ) as $handle ) {
				$file = $build->file( $all->registered[ $handle ]->src ?? null );
				if ( isset( $by_file[ $file ?? '' ] ) ) {
					$handles_by_file[ $file ][] = $handle;
				}
			}
			foreach ( $handles_by_file as $handles ) {
				if ( count( $handles ) > 1 ) {
					$load_once( $handles, $to_do );
				}
			}
			return $to_do;
		},
		11
	);
};
