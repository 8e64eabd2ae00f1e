<?php
/**
 * Adds the project's routes to pages.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

return static fn( $build, array $data ) => new class( $build, $data ) {
	/**
	 * See folder.php.
	 *
	 * @var object
	 */
	private $build;

	/**
	 * See pages.php.
	 *
	 * @var array
	 */
	private $data;

	/**
	 * Constructor.
	 *
	 * @param object $build See folder.php.
	 * @param array  $data  See pages.php.
	 */
	public function __construct( $build, array $data ) {
		$this->build = $build;
		$this->data  = $data;
	}

	/**
	 * Adds the routes that name a page to one of its modes.
	 *
	 * @param string $page The page's id.
	 * @param string $slug The mode's slug.
	 */
	public function add_to( $page, $slug ) {
		$routes = wp_list_filter( $this->data['routes'], array( 'page' => $page ) );
		$ending = '_register_' . str_replace( '-', '_', $slug ) . '_route';
		if ( in_array( $page, array_column( $this->data['pages'], 'id' ), true ) ) {
			$this->add_with( $routes, $this->data['prefix'] . $ending );
			return;
		}

		// Of another plugin's page we know neither the prefix nor that it loads what our routes need.
		$functions = preg_grep( '/' . preg_quote( $ending, '/' ) . '$/i', get_defined_functions()['user'] );
		$ids       = array_merge( ...array_map( fn( $name ) => $this->add_with( $routes, $name ), array_values( $functions ) ) );
		foreach ( ( require __DIR__ . '/page-needs.php' )( $this->build, $ids )['handles'] as $handle ) {
			wp_enqueue_script( $handle );
			if ( wp_style_is( $handle, 'registered' ) ) {
				wp_enqueue_style( $handle );
			}
		}
	}

	/**
	 * Adds routes through a page's function.
	 *
	 * @param array[] $routes   Records as in routes/registry.php.
	 * @param string  $register The function, which takes a path and two module ids.
	 * @return string[] The ids of the routes' modules.
	 */
	public function add_with( array $routes, $register ) {
		$ids = array();
		foreach ( is_callable( $register ) ? $routes : array() as $route ) {
			$start   = "{$this->data['handle_prefix']}/routes/{$route['name']}";
			$content = $route['has_content'] ? "$start/content" : null;
			$hooks   = $route['has_route'] ? "$start/route" : null;
			$register( $route['path'], $content, $hooks );
			array_push( $ids, $content, $hooks );
		}
		return array_filter( $ids );
	}
};
