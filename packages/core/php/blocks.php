<?php
/**
 * Registers blocks, and attaches the assets of extensions to the blocks that they name.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * WordPress registers the blocks' own assets, so they have its usual handles.
 *
 * @param object $build See folder.php.
 * @param array  $data  {
 *     @type string[] $single     The metadata files that are not in the manifest.
 *     @type array    $late       By file, the names of those that the plugin may register itself first.
 *     @type array    $collection The `manifest`, the `folder` that its `keys` start from, and those.
 *     @type array    $extensions For each, its `file`, the `block` and the `prefix` of its handles.
 *     @type bool     $has_files  Whether any block names a script or a stylesheet.
 * }
 */
return static function ( $build, array $data ) {
	$register = static function () use ( $build, $data ) {
		// First, since a collection answers for any metadata file in a folder whose name it knows.
		foreach ( $data['single'] as $file ) {
			if ( ! WP_Block_Type_Registry::get_instance()->is_registered( $data['late'][ $file ] ?? '' ) ) {
				register_block_type_from_metadata( $build->path( $file ) );
			}
		}
		if ( ! isset( $data['collection'] ) ) {
			return;
		}

		$folder   = rtrim( $build->path( $data['collection']['folder'] ), '/' );
		$manifest = $build->path( $data['collection']['manifest'] );
		if ( function_exists( 'wp_register_block_types_from_metadata_collection' ) ) {
			wp_register_block_types_from_metadata_collection( $folder, $manifest );
			return;
		}

		// 6.7.0 and 6.7.1 raise a notice for a collection unless its real path is deep in the plugins folder.
		$is_strict = $build->is_at_least( '6.7' ) && ! $build->is_at_least( '6.7.2' );
		if ( function_exists( 'wp_register_block_metadata_collection' ) && ! $is_strict ) {
			wp_register_block_metadata_collection( $folder, $manifest );
		}
		foreach ( $data['collection']['keys'] as $key ) {
			register_block_type_from_metadata( "$folder/$key/block.json" );
		}
	};

	$fields = array(
		'editorScript'     => array( 'editor_script_handles', 'register_block_script_handle' ),
		'script'           => array( 'script_handles', 'register_block_script_handle' ),
		'viewScript'       => array( 'view_script_handles', 'register_block_script_handle' ),
		'viewScriptModule' => array( 'view_script_module_ids', 'register_block_script_module_id' ),
		'editorStyle'      => array( 'editor_style_handles', 'register_block_style_handle' ),
		'style'            => array( 'style_handles', 'register_block_style_handle' ),
		'viewStyle'        => array( 'view_style_handles', 'register_block_style_handle' ),
	);

	// Registers an extension's assets, and gives their handles by the block type's property.
	$handles_of = static function ( array $extension ) use ( $build, $fields ) {
		$file     = $build->path( $extension['file'] );
		$metadata = (array) wp_json_file_decode( $file, array( 'associative' => true ) );

		// WordPress makes handles from the name, and those of the block's own name are taken.
		$metadata['name'] = $extension['prefix'];
		$metadata['file'] = $file;

		$handles = array();
		foreach ( $fields as $field => list( $property, $register_asset ) ) {
			if ( ! property_exists( 'WP_Block_Type', $property ) ) {
				continue;
			}
			$assets             = array_values( (array) ( $metadata[ $field ] ?? array() ) );
			$metadata[ $field ] = $assets;
			foreach ( $assets as $index => $asset ) {
				if ( false === strpos( (string) $asset, '?skip_enqueue' ) ) {
					$handles[ $property ][] = $register_asset( $metadata, $field, $index );
				}
			}
		}
		return array_map( 'array_filter', $handles );
	};

	$extend = static function ( array $extension ) use ( $handles_of ) {
		$handles = $handles_of( $extension );
		$merge   = static fn( $own, $added ) => array_values( array_unique( array_merge( (array) $own, $added ) ) );

		$block_type = WP_Block_Type_Registry::get_instance()->get_registered( $extension['block'] );
		foreach ( $block_type ? $handles : array() as $property => $added ) {
			$block_type->$property = $merge( $block_type->$property, $added );
		}

		// For a block that is registered later, or again.
		add_filter(
			'register_block_type_args',
			static function ( $args, $name ) use ( $extension, $handles, $merge ) {
				foreach ( $name === $extension['block'] ? $handles : array() as $property => $added ) {
					// The older argument, such as `style`, would replace the list.
					$older             = preg_replace( '/_handles$/', '', $property );
					$own               = $merge( $args[ $older ] ?? array(), (array) ( $args[ $property ] ?? array() ) );
					$args[ $property ] = $merge( array_filter( $own ), $added );
					if ( $older !== $property ) {
						unset( $args[ $older ] );
					}
				}
				return $args;
			},
			10,
			2
		);
	};

	$build->on(
		'init',
		static function () use ( $build, $data, $register, $extend ) {
			$add_styles = null;
			if ( ! empty( $data['has_files'] ) ) {
				// Locating the folder also corrects the URLs that WordPress is about to ask for.
				$build->url( '' );
				$add_styles = ( require __DIR__ . '/block-styles.php' )( $build );
			}
			if ( $add_styles ) {
				add_filter( 'block_type_metadata', $add_styles, PHP_INT_MAX );
			}
			$register();
			if ( $add_styles ) {
				remove_filter( 'block_type_metadata', $add_styles, PHP_INT_MAX );
			}
			array_map( $extend, $data['extensions'] );
		},
		isset( $data['late'] ) ? 99 : 10
	);
};
