<?php
/**
 * Tells the scripts that load chunks or media where the output folder is.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * A script would go by its own URL, which a plugin that concatenates scripts changes.
 *
 * @param object   $build See folder.php.
 * @param string[] $keys  By file, the key under which a script looks for the URL.
 */
return static function ( $build, array $keys ) {
	$build->each_script(
		static function ( $script, $file ) use ( $build, $keys ) {
			if ( ! isset( $keys[ $file ] ) ) {
				return;
			}
			$code = sprintf(
				'(function(k){(self[k]=self[k]||{}).url=new URL(%s,document.baseURI).href})(Symbol.for(%s));',
				wp_json_encode( $build->url( '' ), JSON_HEX_TAG ),
				wp_json_encode( $keys[ $file ], JSON_HEX_TAG )
			);
			wp_add_inline_script( $script->handle, $code, 'before' );
		}
	);
};
