<?php
/**
 * Supplies WordPress's own packages to the releases that lack them.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * Of several plugins' copies the newest is used. A copy from anywhere else, such as the Gutenberg
 * plugin, is never replaced.
 *
 * @param object $build See folder.php.
 * @param array  $data  `scripts`, `modules` and `styles`: records by handle, as for those parts, with
 *                      the `npm_version` and the release to `replace_below`.
 */
return static function ( $build, array $data ) {
	( require __DIR__ . '/concat.php' )( $build );

	// Whether our copy should stand in place of the one at `$current`, which is null if there is none.
	$takes_over = static function ( $current, array $record ) use ( $build ) {
		if ( null === $current ) {
			return true;
		}
		$rival = $GLOBALS['wp_assets_fallback_versions'][ $current ] ?? null;
		if ( null !== $rival ) {
			return version_compare( $record['npm_version'], $rival, '>' );
		}
		$is_core = 0 === strpos( $current, '/' . WPINC . '/' ) || 0 === strpos( $current, includes_url() );
		return $is_core && isset( $record['replace_below'] ) && ! $build->is_at_least( $record['replace_below'] );
	};

	$supply = static function ( array $records, callable $current, callable $register ) use ( $build, $takes_over ) {
		foreach ( $records as $id => $record ) {
			$found = $current( $id );
			if ( $takes_over( null === $found ? null : (string) $found, $record ) ) {
				$variant = $build->variant( $record );
				$url     = $build->url( is_rtl() ? $variant['rtl'] ?? $variant['file'] : $variant['file'] );
				$register( $id, $url, $variant );

				// phpcs:ignore WordPress.NamingConventions -- All plugins' builds share it.
				$GLOBALS['wp_assets_fallback_versions'][ $url ] = $record['npm_version'];
			}
		}
	};

	// Language packs have a package's translations under the path of WordPress's own copy.
	$keep_translations = static function ( $handle, $url ) {
		$path = WPINC . '/js/dist/' . substr( $handle, strlen( 'wp-' ) ) . '.js';
		wp_set_script_translations( $handle, 'default', WP_LANG_DIR );
		add_filter( 'load_script_textdomain_relative_path', static fn( $relative, $src ) => $src === $url ? $path : $relative, 2, 2 );
	};

	$build->on(
		'init',
		static function () use ( $data, $supply, $keep_translations ) {
			$supply(
				$data['scripts'] ?? array(),
				static fn( $handle ) => wp_scripts()->registered[ $handle ]->src ?? null,
				static function ( $handle, $url, array $record ) use ( $keep_translations ) {
					// WordPress's own is changed in place, since inline scripts may be attached to it.
					wp_register_script( $handle, $url, array(), $record['version'], true );
					$script       = wp_scripts()->registered[ $handle ];
					$script->src  = $url;
					$script->deps = $record['dependencies'];
					$script->ver  = $record['version'];
					if ( 'default' === $script->textdomain ) {
						$keep_translations( $handle, $url );
					}
					if ( isset( $record['module_dependencies'] ) ) {
						$script->add_data( 'module_dependencies', $record['module_dependencies'] );
					}
				}
			);
			$supply(
				$data['styles'] ?? array(),
				static fn( $handle ) => wp_styles()->registered[ $handle ]->src ?? null,
				static function ( $handle, $url, array $record ) {
					// Likewise, less what WordPress knows of its own file. The URL is already the RTL twin's.
					wp_register_style( $handle, $url, array(), $record['version'] );
					$style      = wp_styles()->registered[ $handle ];
					$style->src = $url;
					$style->ver = $record['version'];
					unset( $style->extra['path'], $style->extra['rtl'], $style->extra['suffix'] );
				}
			);

			if ( ! function_exists( 'wp_script_modules' ) ) {
				return;
			}
			$record_of = require __DIR__ . '/module-record.php';
			wp_scripts(); // WordPress registers its own modules along with its scripts.
			$supply(
				$data['modules'] ?? array(),
				static fn( $id ) => $record_of( $id )['src'] ?? null,
				static function ( $id, $url, array $record ) {
					wp_script_modules()->deregister( $id );
					wp_script_modules()->register( $id, $url, $record['dependencies'], $record['version'] );
				}
			);
		}
	);

	$needs = array_column( $build->variants( $data['modules'] ?? array() ), 'script_dependencies', 'file' );
	if ( $needs ) {
		$build->each_used_module( static fn( $file ) => array_map( 'wp_enqueue_script', $needs[ $file ] ?? array() ) );
	}
};
