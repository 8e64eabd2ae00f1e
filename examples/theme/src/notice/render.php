<?php
/**
 * Shows a notice.
 *
 * @package aurora
 */

?>
<p <?php echo wp_kses_data( get_block_wrapper_attributes( array( 'class' => 'rounded-lg bg-aurora p-4 text-white' ) ) ); ?>>
	<?php echo wp_kses_post( $attributes['text'] ); ?>
</p>
