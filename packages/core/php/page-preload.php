<?php
/**
 * Preloads the REST responses that `@wordpress/boot` waits for.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

/**
 * A response is used only for the very URL that `@wordpress/core-data` requests, which varies by release.
 *
 * @param object $build See folder.php.
 */
return static function ( $build ) {
	$media = '';
	if ( $build->is_at_least( '7.1' ) ) {
		$media = 'image_max_bit_depth,image_sizes,image_size_threshold,image_strip_meta,';
	} elseif ( $build->is_at_least( '7.0' ) ) {
		$media = 'image_sizes,image_size_threshold,image_output_formats,jpeg_interlaced,png_interlaced,gif_interlaced,';
	}
	$fields = "description,gmt_offset,home,{$media}name,site_icon,site_icon_url,site_logo,timezone_string,url,page_for_posts,page_on_front,show_on_front";

	$responses = rest_preload_api_request( array(), "/?_fields=$fields" );
	$responses = rest_preload_api_request( $responses, array( '/wp/v2/settings', 'OPTIONS' ) );
	$json      = wp_json_encode( (object) $responses, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES );
	wp_add_inline_script( 'wp-api-fetch', "wp.apiFetch.use( wp.apiFetch.createPreloadingMiddleware( $json ) );" );
};
