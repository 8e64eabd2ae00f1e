<?php
/**
 * Loads the translations of scripts, of modules and of the chunks that they load.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * WordPress translates only the classic scripts that it prints, so the rest is printed here.
 *
 * @param object $build See folder.php.
 * @param array  $data  {
 *     @type string $domain  The text domain, if the project states one.
 *     @type string $folder  The project's folder, relative to the output folder.
 *     @type string $path    Its languages folder, likewise.
 *     @type array  $scripts By file, the lazy chunks of each script that is translated, by handle.
 *     @type array  $modules By file, all files with strings that each module loads, by id.
 * }
 */
return static function ( $build, array $data ) {
	// The project's `domain` and `path`. A plugin without a Text Domain header uses its folder's name.
	$found = null;
	$own   = static function () use ( $build, $data, &$found ) {
		return $found ??= array(
			'domain' => $data['domain'] ?? basename( $build->site_path( "{$data['folder']}/" ) ),
			'path'   => is_dir( $build->site_path( $data['path'] ) ) ? $build->site_path( $data['path'] ) : '',
		);
	};

	// Code that adds the translations of a file, or '' if it has none.
	$code_for = static function ( $handle, $file, $domain, $path ) use ( $build ) {
		// WordPress knows where to look, but only for a registered script.
		$is_borrowed = wp_register_script( $handle, $build->url( $file ), array(), null ); // phpcs:ignore WordPress.WP.EnqueuedResourceParameters
		$json        = load_script_textdomain( $handle, $domain, $path );
		if ( $is_borrowed ) {
			wp_scripts()->remove( $handle );
		}

		$all      = json_decode( (string) $json, true )['locale_data'] ?? null;
		$messages = $all[ $domain ] ?? $all['messages'] ?? null;
		if ( ! is_array( $messages ) ) {
			return '';
		}
		$messages['']['domain'] = $domain;
		return sprintf(
			'wp.i18n.setLocaleData( %s, %s );',
			wp_json_encode( $messages, JSON_HEX_TAG ),
			wp_json_encode( $domain, JSON_HEX_TAG )
		);
	};

	// Translation files are named after the hash of a path, and WordPress hashes a piece of the URL.
	add_filter(
		'load_script_textdomain_relative_path',
		static fn( $relative, $src ) => is_string( $relative ) && null !== $build->file( $src ) ? substr( $build->normalize( '_/' . rawurldecode( $relative ) ), 2 ) : $relative,
		1,
		2
	);

	// What block.json or the plugin has set for a handle stays.
	$source_of = static fn( $script ) => array(
		empty( $script->textdomain ) ? $own()['domain'] : $script->textdomain,
		empty( $script->translations_path ) ? $own()['path'] : $script->translations_path,
	);

	$chunks_by_handle = array();
	$build->each_script(
		static function ( $script, $file ) use ( $data, $source_of, &$chunks_by_handle ) {
			if ( ! isset( $data['scripts'][ $file ] ) ) {
				return;
			}
			$chunks_by_handle[ $script->handle ] = $data['scripts'][ $file ];
			list( $domain, $path )               = $source_of( $script );

			// WordPress would print such a domain into JavaScript as it is.
			if ( preg_match( '/["\\\\<\r\n]/', $domain ) ) {
				$chunks_by_handle[ $script->handle ][ $script->handle ] = $file;
			} else {
				wp_set_script_translations( $script->handle, $domain, $path );
			}
		}
	);

	$printed = array();
	add_filter(
		'script_loader_tag',
		static function ( $tag, $handle ) use ( $code_for, $source_of, &$chunks_by_handle, &$printed ) {
			if ( empty( $chunks_by_handle[ $handle ] ) ) {
				return $tag;
			}
			list( $domain, $path ) = $source_of( wp_scripts()->query( $handle ) );

			// The editor's iframe is a page of its own, which is printed with another `WP_Scripts`.
			$page = spl_object_id( wp_scripts() );
			$code = '';
			foreach ( $chunks_by_handle[ $handle ] as $chunk => $file ) {
				if ( ! isset( $printed[ $page ][ $domain ][ $file ] ) ) {
					// Holding the object keeps its id from being used again.
					$printed[ $page ][ $domain ][ $file ] = wp_scripts();

					$code .= $code_for( $chunk, $file, $domain, $path );
				}
			}
			return '' === $code ? $tag : wp_get_inline_script_tag( $code, array( 'id' => "$handle-js-chunk-translations" ) ) . $tag;
		},
		100,
		2
	);

	$build->each_used_module(
		static function ( $module ) use ( $data, $own, $code_for ) {
			foreach ( $data['modules'][ $module ] ?? array() as $id => $file ) {
				$handle = 'wp-assets-translations-' . md5( $id );
				if ( wp_register_script( $handle, false, array( 'wp-i18n' ), null, true ) ) { // phpcs:ignore WordPress.WP.EnqueuedResourceParameters
					wp_add_inline_script( $handle, $code_for( $id, $file, $own()['domain'], $own()['path'] ) );
					wp_enqueue_script( $handle );
				}
			}
		}
	);
};
