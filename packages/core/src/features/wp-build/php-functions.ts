// The public PHP functions of a layout. Each hands on to an object that a part of build.php made.
import { toPhp } from '../../base/serialize';
import type { Layout } from './layout';
import { phpName } from './pages';
import { DEFAULT_PHP_PREFIX, routeRecords } from './php-sections';

/** Its name after the prefix, its parameters, and its body, in which `$layout` stands for those objects. */
type PhpFunction = [name: string, parameters: string, body: string];

const PACKAGE_FUNCTIONS: PhpFunction[] = [
	['register_package_scripts', '$scripts', "$layout['packages']->add_to( $scripts );"],
	['register_package_styles', '$styles', "$layout['packages']->add_to( $styles );"],
	['register_script_modules', '', '// build.php registers them on `init`.'],
	[
		'override_script',
		'$scripts, $handle, $src, $deps = array(), $ver = false, $in_footer = false',
		"$layout['packages']->override_script( $scripts, $handle, $src, $deps, $ver, $in_footer );",
	],
	[
		'override_style',
		"$styles, $handle, $src, $deps = array(), $ver = false, $media = 'all'",
		"$layout['packages']->override_style( $styles, $handle, $src, $deps, $ver, $media );",
	],
];

const ADD_ROUTES: PhpFunction = [
	'register_page_routes',
	'$page_routes, $register_function_name',
	"$layout['routes']->add_with( $page_routes, $register_function_name );",
];

function screenFunctions(slug: string, isFullPage: boolean): PhpFunction[] {
	const name = phpName(slug);
	const screen = `$layout['screens'][${toPhp(slug)}]`;
	return [
		[
			`register_${name}_route`,
			'$path, $content_module = null, $route_module = null',
			`${screen}->add_route( $path, $content_module, $route_module );`,
		],
		[
			`register_${name}_menu_item`,
			"$id, $label, $to, $parent_id = '', $parent_type = ''",
			`${screen}->add_menu_item( $id, $label, $to, $parent_id, $parent_type );`,
		],
		[`get_${name}_routes`, '', `return ${screen}->routes;`],
		[`get_${name}_menu_items`, '', `return ${screen}->menu_items;`],
		[`${name}_preload_data`, '', `${screen}->preload();`],
		[`${name}_render_page`, '', `${screen}->render();`],
		isFullPage
			? [`${name}_intercept_render`, '', `${screen}->intercept();`]
			: [`${name}_enqueue_scripts`, '', `${screen}->enqueue();`],
	];
}

export function phpFunctions(layout: Layout): string {
	const { phpPrefix, pages } = layout;
	const routed = [...new Set(routeRecords(layout).map(({ page }) => page))];
	const modesOf = (id: string) => [id, `${id}-wp-admin`];
	const functions = [
		// Under the default prefix these would be the Gutenberg plugin's own names.
		...(phpPrefix ? PACKAGE_FUNCTIONS : []),
		...(phpPrefix && routed.length > 0 ? [ADD_ROUTES] : []),
		...pages.flatMap(({ id }) => modesOf(id).flatMap((slug) => screenFunctions(slug, slug === id))),
		...routed.flatMap((id) =>
			modesOf(id).map((slug): PhpFunction => [
				`register_${phpName(slug)}_page_routes`,
				'',
				`$layout['routes']->add_to( ${toPhp(id)}, ${toPhp(slug)} );`,
			]),
		),
	];

	const prefix = phpPrefix ?? DEFAULT_PHP_PREFIX;
	const objects = "$GLOBALS['wp_assets_layouts'][ __DIR__ ]";
	const declare = ([name, parameters, body]: PhpFunction) =>
		[
			`if ( ! function_exists( '${prefix}_${name}' ) ) {`,
			`\tfunction ${prefix}_${name}(${parameters && ` ${parameters} `}) {`,
			`\t\t${body.replace('$layout', () => objects)}`,
			'\t}',
			'}',
		].join('\n');
	return functions.map(declare).join('\n\n');
}
