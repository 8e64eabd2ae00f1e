<?php
/**
 * One page in one mode: taking over the whole window, or inside wp-admin.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

return static fn( $build, array $page, $slug ) => new class( $build, $page, $slug ) {
	/**
	 * The page's record. See pages.php.
	 *
	 * @var array
	 */
	public $page;

	/**
	 * What stands after `page=` in its URL.
	 *
	 * @var string
	 */
	public $slug;

	/**
	 * Whether it takes over the whole window.
	 *
	 * @var bool
	 */
	public $is_full_page;

	/**
	 * Its routes, as `@wordpress/boot` takes them.
	 *
	 * @var array[]
	 */
	public $routes = array();

	/**
	 * The items of its sidebar, likewise.
	 *
	 * @var array[]
	 */
	public $menu_items = array();

	/**
	 * See folder.php.
	 *
	 * @var object
	 */
	private $build;

	/**
	 * Why it cannot start: '' if it can, and null until that is known.
	 *
	 * @var string|null
	 */
	private $obstacle;

	/**
	 * Constructor.
	 *
	 * @param object $build See folder.php.
	 * @param array  $page  The page's record.
	 * @param string $slug  The page's id, or that with `-wp-admin`.
	 */
	public function __construct( $build, array $page, $slug ) {
		$this->build        = $build;
		$this->page         = $page;
		$this->slug         = $slug;
		$this->is_full_page = $slug === $page['id'];
	}

	/**
	 * Adds a route.
	 *
	 * @param string      $path           Such as '/books/$id'.
	 * @param string|null $content_module The id of the module with its stage, inspector and canvas.
	 * @param string|null $route_module   The id of the module with its lifecycle hooks.
	 */
	public function add_route( $path, $content_module, $route_module ) {
		$this->routes[] = compact( 'path' ) + array_filter( compact( 'content_module', 'route_module' ) );
	}

	/**
	 * Adds an item to the sidebar, which only the full page has.
	 *
	 * @param string $id          Its id.
	 * @param string $label       Its text.
	 * @param string $to          The path that it leads to.
	 * @param string $parent_id   The id of the item that it is under, or ''.
	 * @param string $parent_type How it shows its children: 'drilldown', 'dropdown' or ''.
	 */
	public function add_menu_item( $id, $label, $to, $parent_id, $parent_type = '' ) {
		$optional = array(
			'parent'      => $parent_id,
			'parent_type' => in_array( $parent_type, array( 'drilldown', 'dropdown' ), true ) ? $parent_type : '',
		);

		$this->menu_items[] = compact( 'id', 'label', 'to' ) + array_filter( $optional );
	}

	/**
	 * Sends along the REST responses that `@wordpress/boot` asks for before it shows a route.
	 */
	public function preload() {
		( require __DIR__ . '/page-preload.php' )( $this->build );
	}

	/**
	 * Refuses or renders it, if it is the page that was asked for, before wp-admin prints anything.
	 */
	public function intercept() {
		if ( ! $this->is_requested() ) {
			return;
		}

		// WordPress sends its security headers on `admin_init`, and plugins turn users away there.
		if ( doing_action( 'admin_init' ) ) {
			add_action( 'current_screen', array( $this, 'intercept' ), PHP_INT_MAX, 0 );
			return;
		}
		remove_action( 'current_screen', array( $this, 'intercept' ), PHP_INT_MAX );

		$this->guard();
		if ( ! $this->is_full_page ) {
			return;
		}

		// Only a menu item with a callback has a `load-` action.
		$hook = $GLOBALS['page_hook'] ?? null;
		if ( $hook && ! did_action( "load-$hook" ) ) {
			add_action( "load-$hook", array( $this, 'render' ), PHP_INT_MAX, 0 );
		} else {
			$this->render();
		}
	}

	/**
	 * Enqueues its scripts and styles, if it is the page that was asked for.
	 */
	public function enqueue() {
		if ( $this->is_requested() ) {
			$this->prepare();
		}
	}

	/**
	 * Prints it. The full page ends the request.
	 */
	public function render() {
		$this->guard();
		if ( $this->is_full_page ) {
			( require __DIR__ . '/page-full.php' )( $this );
			exit;
		}
		( require __DIR__ . '/page-wp-admin.php' )( $this );
	}

	/**
	 * Gathers its routes and enqueues what they need, once.
	 *
	 * @return string Why it cannot start, or '' if it can.
	 */
	public function prepare() {
		if ( null === $this->obstacle ) {
			$this->guard();
			$this->obstacle = '';

			/**
			 * Fires when a page is about to load: the moment to add routes and menu items to it.
			 */
			do_action( "{$this->slug}_init" ); // phpcs:ignore WordPress.NamingConventions -- The page's id is the prefix.

			$this->obstacle = ( require __DIR__ . '/page-boot.php' )( $this->build, $this );
		}
		return $this->obstacle;
	}

	/**
	 * Tells whether it is the page that was asked for.
	 *
	 * @return bool
	 */
	private function is_requested() {
		// Not `$_GET`: admin-ajax.php and admin-post.php fire `admin_init` too, for anyone.
		return ( $GLOBALS['plugin_page'] ?? null ) === $this->slug && ! ( require __DIR__ . '/page-owner.php' )();
	}

	/**
	 * Ends the request if the user may not see it.
	 */
	private function guard() {
		if ( ! ( require __DIR__ . '/page-access.php' )( $this->page ) ) {
			// WordPress's own sentence, which has no place in the plugin's text domain.
			$message = get_translations_for_domain( 'default' )->translate( 'Sorry, you are not allowed to access this page.' );
			wp_die( esc_html( $message ), 403 );
		}
	}
};
