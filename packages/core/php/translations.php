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
 *     @type array  $domains The domains that have JSON files in the output folder's `languages`.
 *     @type string $prefix  What stands before a script's file in the path that names those files.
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

	$messages_in = static function ( $json, $domain ) {
		$all = json_decode( (string) $json, true )['locale_data'] ?? null;
		return (array) ( $all[ $domain ] ?? $all['messages'] ?? array() );
	};

	// Code that adds the translations of a file, or '' if it has none.
	$code_for = static function ( $handle, $file, $domain, $path ) use ( $build, $messages_in ) {
		// WordPress knows where to look, but only for a registered script.
		$is_borrowed = wp_register_script( $handle, $build->url( $file ), array(), null ); // phpcs:ignore WordPress.WP.EnqueuedResourceParameters
		$json        = load_script_textdomain( $handle, $domain, $path );
		if ( $is_borrowed ) {
			wp_scripts()->remove( $handle );
		}

		$messages = $messages_in( $json, $domain );
		if ( ! $messages ) {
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

	// The JSON file that the build has made from a .po file, or false.
	$compiled = static function ( $handle, $domain ) use ( $build, $data ) {
		$file = in_array( $domain, $data['domains'], true ) ? $build->file( wp_scripts()->query( $handle )->src ?? null ) : null;
		if ( null === $file ) {
			return false;
		}
		$hash = md5( preg_replace( '/\.min\.js$/', '.js', substr( $build->normalize( "_/{$data['prefix']}$file" ), 2 ) ) );
		$json = $build->path( sprintf( 'languages/%s-%s-%s.json', $domain, determine_locale(), $hash ) );
		return is_readable( $json ) ? $json : false;
	};

	// WordPress asks with `false` when it has found no file of its own.
	add_filter( 'load_script_translation_file', static fn( $file, $handle, $domain ) => false === $file ? $compiled( $handle, $domain ) : $file, 10, 3 );

	// If it has found one, the page gets the strings of both.
	add_filter(
		'load_script_translations',
		static function ( $json, $file, $handle, $domain ) use ( $compiled, $messages_in, $own ) {
			$ours = $compiled( $handle, $domain );
			if ( ! $ours || $ours === $file ) {
				return $json;
			}
			$theirs = array_filter( $messages_in( $json, $domain ), static fn( $forms ) => array_filter( (array) $forms ) );
			$built  = wp_json_file_decode( $ours, array( 'associative' => true ) )['locale_data']['messages'] ?? array();

			// A language pack wins, as it does in PHP. A file beside the .po was made from an older state of that.
			$is_beside = '' !== $own()['path'] && realpath( dirname( $file ) ) === realpath( $own()['path'] );
			$messages  = $is_beside ? $built + $theirs : $theirs + $built;
			return wp_json_encode( array( 'locale_data' => array( 'messages' => $messages ) ), JSON_HEX_TAG );
		},
		10,
		4
	);

	// What block.json or the plugin has set for a handle stays.
	$source_of = static fn( $script ) => array(
		empty( $script->textdomain ) ? $own()['domain'] : $script->textdomain,
		empty( $script->translations_path ) ? $own()['path'] : $script->translations_path,
	);

	// WordPress would print such a domain into JavaScript as it is.
	$is_unsafe = static fn( $domain ) => preg_match( '/["\\\\<\r\n]/', $domain );

	$files_by_handle = array();
	$build->each_script(
		static function ( $script, $file ) use ( $data, $source_of, $is_unsafe, &$files_by_handle ) {
			if ( ! isset( $data['scripts'][ $file ] ) ) {
				return;
			}
			$files_by_handle[ $script->handle ] = array( $script->handle => $file ) + $data['scripts'][ $file ];
			list( $domain, $path )              = $source_of( $script );
			if ( ! $is_unsafe( $domain ) ) {
				wp_set_script_translations( $script->handle, $domain, $path );
			}
		}
	);

	$printed = array();
	$add_to  = static function ( $tag, $handle ) use ( $data, $code_for, $source_of, &$files_by_handle, &$printed ) {
		if ( ! isset( $files_by_handle[ $handle ] ) ) {
			return $tag;
		}
		list( $main, $path ) = $source_of( wp_scripts()->query( $handle ) );

		// The editor's iframe is a page of its own, which is printed with another `WP_Scripts`.
		$page = spl_object_id( wp_scripts() );

		// WordPress puts the script's own translations into the tag, where another filter may drop them.
		if ( false !== strpos( (string) $tag, esc_attr( "$handle-js-translations" ) ) ) {
			$printed[ $page ][ $main ][ $files_by_handle[ $handle ][ $handle ] ] = wp_scripts();
		}

		$code = '';
		foreach ( array_unique( array( $main, ...$data['domains'] ) ) as $domain ) {
			foreach ( $files_by_handle[ $handle ] as $chunk => $file ) {
				if ( ! isset( $printed[ $page ][ $domain ][ $file ] ) ) {
					// Holding the object keeps its id from being used again.
					$printed[ $page ][ $domain ][ $file ] = wp_scripts();

					$code .= $code_for( $chunk, $file, $domain, $path );
				}
			}
		}
		return '' === $code ? $tag : wp_get_inline_script_tag( $code, array( 'id' => "$handle-js-chunk-translations" ) ) . $tag;
	};

	// Other plugins' filters may build the tag anew, so this one is added when they all have been.
	add_filter(
		'print_scripts_array',
		static function ( $handles ) use ( $add_to ) {
			remove_filter( 'script_loader_tag', $add_to, PHP_INT_MAX );
			add_filter( 'script_loader_tag', $add_to, PHP_INT_MAX, 2 );
			return $handles;
		}
	);

	// WordPress does not keep block.json's domain for a module, as it does for a script.
	$block_domains = array();
	add_filter(
		'block_type_metadata_settings',
		static function ( $settings, $metadata ) use ( &$block_domains ) {
			$block_domains += array_fill_keys( $settings['view_script_module_ids'] ?? array(), $metadata['textdomain'] ?? null );
			return $settings;
		},
		10,
		2
	);

	// What the plugin has set for a module comes first, then its block's domain, then the project's.
	$module_source = static function ( $id ) use ( $source_of, &$block_domains ) {
		$set = method_exists( wp_script_modules(), 'get_registered' ) ? wp_script_modules()->get_registered( $id ) : null;
		return $source_of( (object) ( (array) $set + array( 'textdomain' => $block_domains[ $id ] ?? null ) ) );
	};

	$build->each_used_module(
		static function ( $module, $module_id ) use ( $data, $module_source, $code_for ) {
			if ( empty( $data['modules'][ $module ] ) ) {
				return;
			}
			list( $main, $path ) = $module_source( $module_id );
			foreach ( array_unique( array( $main, ...$data['domains'] ) ) as $domain ) {
				foreach ( $data['modules'][ $module ] as $id => $file ) {
					$handle = 'wp-assets-translations-' . md5( "$domain $path $id" );
					if ( wp_register_script( $handle, false, array( 'wp-i18n' ), null, true ) ) { // phpcs:ignore WordPress.WP.EnqueuedResourceParameters
						wp_add_inline_script( $handle, $code_for( $id, $file, $domain, $path ) );
						wp_enqueue_script( $handle );
					}
				}
			}
		}
	);
};
