// Generated plugins with the shape of real ones: many small files that entries share.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { peer } from '../tests/harness/peers.js';
import { linkWpScripts, temporaryFolder, write } from './projects.mjs';

const range = (count) => Array.from({ length: count }, (_, index) => index);

const TOKENS = `@use 'sass:color';
$accent: #3858e9;
$gap: 8px;
@mixin focus($color: $accent) {
	&:focus-visible { outline: 2px solid color.adjust($color, $lightness: -10%); outline-offset: 1px; }
}
@mixin wide { @media (min-width: 782px) { @content; } }
`;

const stylesheet = (name) => `@use '../../styles/tokens' as *;
.${name} {
	display: flex;
	gap: $gap * 2;
	padding: $gap $gap * 3 $gap $gap;
	border-left: 4px solid $accent;
	&__title { margin-right: auto; font-weight: 600; text-align: left; }
	&__action { color: $accent; transition: color 0.1s linear; @include focus; }
	@each $size, $factor in (small: 1, medium: 2, large: 4) {
		&.is-#{$size} { margin-left: $gap * $factor; @include wide { margin-left: $gap * $factor * 2; } }
	}
}
`;

/** A settings panel. Most render an earlier one, so an import brings a few files with it. */
function component(n, hasStyles) {
	const inner = n % 4 === 0 ? undefined : n - 1;
	return `/**
 * WordPress dependencies
 */
import { Button, PanelBody, SelectControl, TextControl, ToggleControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __, _n, _x, sprintf } from '@wordpress/i18n';

/**
 * Internal dependencies
 */
${inner === undefined ? '' : `import Panel${inner} from '../panel-${inner}';`}
${hasStyles ? `import './editor.scss';` : ''}

/**
 * Lets the author choose which posts section ${n} shows.
 *
 * @param {Object}   props
 * @param {Object}   props.value    The section's settings.
 * @param {Function} props.onChange Called with the new settings.
 */
export default function Panel${n}( { value = {}, onChange, ...rest } ) {
	const [ isOpen, setIsOpen ] = useState( false );
	const [ search, setSearch ] = useState( value.search ?? '' );
	const posts = useSelect(
		( select ) => select( 'core' ).getEntityRecords( 'postType', 'post', { search, per_page: ${n + 1} } ),
		[ search ]
	);
	const options = useMemo(
		() => ( posts ?? [] ).map( ( { id, title } ) => ( { value: id, label: title?.rendered || __( '(no title)', 'bench' ) } ) ),
		[ posts ]
	);
	useEffect( () => {
		if ( value.search !== search ) {
			onChange( { ...value, search } );
		}
	}, [ search ] );

	const summary = sprintf(
		/* translators: %d: the number of posts in section ${n}. */
		_n( '%d post in section ${n}', '%d posts in section ${n}', options.length, 'bench' ),
		options.length
	);

	return (
		<PanelBody title={ __( 'Section ${n}', 'bench' ) } className="panel-${n}" { ...rest }>
			<p className="panel-${n}__title">{ summary }</p>
			<TextControl
				label={ _x( 'Search', 'posts of section ${n}', 'bench' ) }
				// translators: %s: what the author has typed.
				help={ sprintf( __( 'Section ${n} shows posts that match “%s”.', 'bench' ), search ) }
				value={ search }
				onChange={ setSearch }
			/>
			<ToggleControl
				label={ __( 'Show the dates of section ${n}', 'bench' ) }
				checked={ !! value.showDate }
				onChange={ ( showDate ) => onChange( { ...value, showDate } ) }
			/>
			<Button className="panel-${n}__action" variant="link" onClick={ () => setIsOpen( ! isOpen ) }>
				{ isOpen ? __( 'Hide the list of section ${n}', 'bench' ) : __( 'Show the list of section ${n}', 'bench' ) }
			</Button>
			{ isOpen && (
				<SelectControl options={ options } value={ value.post } onChange={ ( post ) => onChange( { ...value, post } ) } />
			) }
			${inner === undefined ? '' : `<Panel${inner} value={ value.inner } onChange={ ( inner ) => onChange( { ...value, inner } ) } />`}
		</PanelBody>
	);
}
`;
}

function block(n, panels, importOf, hasStyles) {
	const folder = `src/blocks/block-${n}`;
	const metadata = {
		apiVersion: 3,
		name: `bench/block-${n}`,
		title: `Block ${n}`,
		textdomain: 'bench',
		editorScript: 'file:./index.js',
		...(hasStyles && { editorStyle: 'file:./index.css', style: 'file:./style-index.css' }),
	};
	return {
		[`${folder}/block.json`]: JSON.stringify(metadata),
		...(hasStyles && {
			[`${folder}/style.scss`]: stylesheet(`wp-block-bench-${n}`),
			[`${folder}/editor.scss`]: stylesheet(`bench-${n}-editor`),
		}),
		[`${folder}/index.js`]: `import { InspectorControls, useBlockProps } from '@wordpress/block-editor';
import { registerBlockType } from '@wordpress/blocks';
${panels.map(importOf).join('\n')}
import metadata from './block.json';
${hasStyles ? `import './style.scss';\nimport './editor.scss';` : ''}

registerBlockType( metadata.name, {
	edit: ( { attributes, setAttributes } ) => (
		<div { ...useBlockProps() }>
			<InspectorControls>
				${panels.map((panel) => `<Panel${panel} value={ attributes } onChange={ setAttributes } />`).join('\n')}
			</InspectorControls>
		</div>
	),
} );
`,
	};
}

function plugin(files) {
	const root = temporaryFolder();
	const manifest = { name: 'bench', devDependencies: { '@wordpress/scripts': '*' } };
	write(root, {
		'package.json': JSON.stringify(manifest),
		'bench.php': '<?php\n/**\n * Plugin Name: Bench\n * Requires at least: 6.6\n */\n',
		...files,
	});
	linkWpScripts(root);
	return root;
}

const components = (count, hasStyles) =>
	range(count).flatMap((n) => [
		[`src/components/panel-${n}/index.js`, component(n, hasStyles(n))],
		...(hasStyles(n) ? [[`src/components/panel-${n}/editor.scss`, stylesheet(`panel-${n}`)]] : []),
	]);

const indexOf = (count) =>
	range(count)
		.map((n) => `export { default as Panel${n} } from './panel-${n}';\n`)
		.join('');

/** 12 blocks and an admin page on 300 components, with 54 Sass files and Chart.js. */
export function realShapeProject() {
	const importOf = (n) => `import Panel${n} from '../../components/panel-${n}';`;
	const blocks = range(12).map((n) =>
		block(
			n,
			range(10).map((step) => (n * 13 + step * 29) % 300),
			importOf,
			true,
		),
	);
	const root = plugin({
		...Object.fromEntries(components(300, (n) => n % 10 === 0)),
		...Object.assign({}, ...blocks),
		'src/styles/_tokens.scss': TOKENS,
		'src/components/index.js': indexOf(300),
		'src/admin.js': `import { createRoot } from '@wordpress/element';
import Chart from 'chart.js/auto';
import * as panels from './components';

new Chart( document.getElementById( 'chart' ), { type: 'bar', data: window.benchData } );
createRoot( document.getElementById( 'settings' ) ).render(
	Object.entries( panels ).map( ( [ name, Panel ] ) => <Panel key={ name } onChange={ console.log } /> )
);
`,
		'webpack.config.js': `const config = require( '@wordpress/scripts/config/webpack.config' );

module.exports = { ...config, entry: { ...config.entry(), admin: './src/admin.js' } };
`,
	});
	cpSync(join(peer('chart.js'), 'node_modules'), join(root, 'node_modules'), { recursive: true });
	return root;
}

/** Blocks that each take five components from one index of them all. */
export function sharedIndexProject(blockCount, componentCount) {
	const importOf = (n) => `import { Panel${n} } from '../../components';`;
	const blocks = range(blockCount).map((n) =>
		block(
			n,
			range(5).map((step) => (n * 5 + step) % componentCount),
			importOf,
			false,
		),
	);
	return plugin({
		...Object.fromEntries(components(componentCount, () => false)),
		...Object.assign({}, ...blocks),
		'src/components/index.js': indexOf(componentCount),
	});
}

/** One entry that uses all of a package, which is a single file of this size with gettext calls throughout. */
export function largeDependencyProject(megabytes) {
	const field = (n) => `export function field${n}(item, count) {
	// translators: %d: a number of items in field ${n}.
	const label = sprintf(_n('%d item in field ${n}', '%d items in field ${n}', count, 'large'), count);
	const values = Object.keys(item).filter((key) => /^field-\\d+$/.test(key) && item[key] > ${n});
	const total = values.reduce((sum, key) => sum + item[key] / count, 0);
	return { label, total, state: total > 1 ? __('Full', 'large') : __('Field ${n} is open', 'large') };
}
`;
	const fields = range(Math.round((megabytes * 1e6) / field(10000).length)).map(field);
	return plugin({
		'node_modules/large/package.json': '{ "name": "large", "version": "1.0.0" }',
		'node_modules/large/index.js': `import { __, _n, sprintf } from '@wordpress/i18n';\n${fields.join('')}`,
		'src/index.js': `import * as large from 'large';\n\nwindow.large = large;\n`,
	});
}
