<?php
/**
 * What every part is given: the output folder, and the moments at which WordPress uses it.
 *
 * @package wp-assets
 */

defined( 'ABSPATH' ) || exit;

return static function ( $dir, callable $locate ) {
	return new class( $dir, $locate ) {
		/**
		 * The output folder.
		 *
		 * @var string
		 */
		private $dir;

		/**
		 * Finds the folder in the site.
		 *
		 * @var callable
		 */
		private $locate;

		/**
		 * The folder's `path` as WordPress knows it, and its `url`, which is not encoded.
		 *
		 * @var string[]|null
		 */
		private $place;

		/**
		 * The folder's URL with a trailing slash, encoded.
		 *
		 * @var string|null
		 */
		private $base;

		/**
		 * The files that have been given a URL, by that URL, decoded.
		 *
		 * @var string[]
		 */
		private $files = array();

		/**
		 * Constructor.
		 *
		 * @param string   $dir    The output folder.
		 * @param callable $locate Finds it in the site.
		 */
		public function __construct( $dir, callable $locate ) {
			$this->dir    = wp_normalize_path( $dir );
			$this->locate = $locate;
		}

		/**
		 * Gives the path of a file.
		 *
		 * @param string $file Relative to the output folder.
		 * @return string
		 */
		public function path( $file ) {
			return "$this->dir/$file";
		}

		/**
		 * Gives the path of something outside the folder, also when the folder is a symbolic link.
		 *
		 * @param string $file Relative to the output folder.
		 * @return string
		 */
		public function site_path( $file ) {
			return $this->within( 'path', $file );
		}

		/**
		 * Gives the URL of a file. Not to be called before the theme is known.
		 *
		 * @param string $file Relative to the output folder.
		 * @return string
		 */
		public function url( $file ) {
			// This runs for each file on each request, and few names need any work.
			if ( null !== $this->base && ! preg_match( '~[^\w/.@-]|\./~', $file ) ) {
				return $this->base . $file;
			}

			// No more is encoded than a browser would encode, or an import would be another URL.
			$encode = static function ( $pattern, $text ) {
				return preg_replace_callback( $pattern, static fn( $found ) => rawurlencode( $found[0] ), $text );
			};
			$url_of = fn( $name ) => $encode( '/[^!-~]|["#<>?`{}]/', $this->within( 'url', $encode( '/[%\\\\]/', $name ) ) );
			$url    = $url_of( $file );

			$this->base                        ??= $url_of( '' );
			$this->files[ rawurldecode( $url ) ] = $file;
			return $url;
		}

		/**
		 * Tells which of the folder's files a URL stands for.
		 *
		 * @param mixed $src The source of a script or a style.
		 * @return string|null Relative to the output folder, or null for any other URL.
		 */
		public function file( $src ) {
			if ( ! is_string( $src ) ) {
				return null;
			}
			$base = $this->base ?? $this->url( '' );

			// Before 6.4, the URL of a block's script keeps the `../` of block.json.
			if ( strpbrk( $src, '?%' ) || false !== strpos( $src, './' ) || false !== strpos( $base, '%' ) ) {
				$base = rawurldecode( $base );
				$src  = $this->normalize( rawurldecode( explode( '?', $src )[0] ) );
			}
			return $this->files[ $src ] ?? ( 0 === strncmp( $src, $base, strlen( $base ) ) ? substr( $src, strlen( $base ) ) : null );
		}

		/**
		 * Resolves `./` and `../`.
		 *
		 * @param string $path A path or a URL.
		 * @return string
		 */
		public function normalize( $path ) {
			$count = false === strpos( $path, './' ) ? 0 : 1;
			while ( $count ) {
				$path = preg_replace( '~/\.(?=/)|(?<=[^/])/[^/]+/\.\.(?=/)~', '', $path, 1, $count );
			}
			return $path;
		}

		/**
		 * Chooses between a minified file and its readable twin.
		 *
		 * @param array $record A script, a module or a style, perhaps with another under `debug`.
		 * @return array
		 */
		public function variant( array $record ) {
			return defined( 'SCRIPT_DEBUG' ) && SCRIPT_DEBUG ? $record['debug'] ?? $record : $record;
		}

		/**
		 * Chooses for each of a list.
		 *
		 * @param array[] $records Scripts, modules or styles.
		 * @return array[]
		 */
		public function variants( array $records ) {
			return defined( 'SCRIPT_DEBUG' ) && SCRIPT_DEBUG ? array_map( array( $this, 'variant' ), $records ) : $records;
		}

		/**
		 * Lists records by their files. A block may name either twin, whatever SCRIPT_DEBUG says.
		 *
		 * @param array[] $records Scripts or modules.
		 * @return array[]
		 */
		public function by_file( array $records ) {
			return array_column( array_merge( array_values( $records ), array_column( $records, 'debug' ) ), null, 'file' );
		}

		/**
		 * Tells whether WordPress is this release, one of its betas, or a later one.
		 *
		 * @param string $release Such as '6.9'.
		 * @return bool
		 */
		public function is_at_least( $release ) {
			// Security plugins overwrite or unset the global, which this function of 6.7 does not read.
			$version = function_exists( 'wp_get_wp_version' ) ? wp_get_wp_version() : $GLOBALS['wp_version'] ?? '';
			return version_compare( explode( '-', $version )[0], $release, '>=' );
		}

		/**
		 * Calls back on an action, or at once if that has begun.
		 *
		 * @param string   $action   An action that fires once, such as `init`.
		 * @param callable $callback Gets no arguments.
		 * @param int      $priority Early by default, so that the plugin's own callbacks find the handles.
		 */
		public function on( $action, callable $callback, $priority = 1 ) {
			if ( did_action( $action ) ) {
				$callback();
			} else {
				add_action( $action, $callback, $priority, 0 );
			}
		}

		/**
		 * Calls back once for each classic script in this folder, whoever has registered it.
		 *
		 * @param callable $callback Gets the `_WP_Dependency` and its file.
		 */
		public function each_script( callable $callback ) {
			$seen  = array();
			$visit = function ( array $handles ) use ( $callback, &$seen ) {
				$all = wp_scripts();
				foreach ( $handles as $handle ) {
					$script = $all->registered[ $handle ] ?? null;
					$file   = $script && ! isset( $seen[ $handle ] ) ? $this->file( $script->src ) : null;
					if ( null !== $file ) {
						$seen[ $handle ] = true;
						$callback( $script, $file );
					}
				}
				return $handles;
			};

			// Blocks are registered by then. What comes later is met on its way to the page.
			$this->on(
				'wp_loaded',
				static function () use ( $visit ) {
					$sources = array_column( wp_scripts()->registered, 'src', 'handle' );
					$visit( array_keys( preg_grep( '~^/wp-(?:admin|includes)/~', $sources, PREG_GREP_INVERT ) ) );
				}
			);
			add_filter( 'print_scripts_array', $visit );
		}

		/**
		 * Calls back for each module in this folder that a page may load, whoever has registered it.
		 *
		 * @param callable $callback Gets the module's file and id, before the footer's scripts are printed.
		 */
		public function each_used_module( callable $callback ) {
			// Before 6.9, only this filter tells which modules are enqueued or in the import map.
			add_filter(
				'script_module_loader_src',
				function ( $src, $id ) use ( $callback ) {
					$file = $this->file( $src );
					if ( null !== $file ) {
						$callback( $file, $id );
					}
					return $src;
				},
				PHP_INT_MIN,
				2
			);
		}

		/**
		 * Appends a file to the folder's path or URL.
		 *
		 * @param string $base `path` or `url`.
		 * @param string $file May start with `./` or `../`.
		 * @return string
		 */
		private function within( $base, $file ) {
			$this->place ??= ( $this->locate )( $this->dir );
			return $this->normalize( $this->place[ $base ] . "/$file" );
		}
	};
};
