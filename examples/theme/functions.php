<?php
/**
 * Loads the theme's assets, from a build or from Vite's dev server.
 *
 * @package aurora
 */

require __DIR__ . '/build/build.php';

// This hook serves the front end and the editor's canvas.
add_action( 'enqueue_block_assets', fn() => wp_enqueue_style( 'aurora-theme' ) );
