// A plugin with one of each thing that can be edited. Texts end in "one", and tests change that.

export const PIXEL = Buffer.from(
	'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
	'base64',
);

/** The entries besides the blocks'. */
export const ENTRIES = { editor: 'src/editor/index.jsx', admin: 'src/admin/index.jsx' };

const BY_HAND = `add_action( 'init', function () {
	foreach ( glob( __DIR__ . '/build/*/block.json' ) as $file ) {
		register_block_type( $file );
	}
	foreach ( array( 'editor', 'admin' ) as $name ) {
		$asset = require __DIR__ . "/build/$name.asset.php";
		wp_register_script( "acme-$name", plugins_url( "build/$name.js", __FILE__ ), $asset['dependencies'], $asset['version'], true );
	}
} );`;

export const counter = (name, head = `export default function ${name}()`) => `
import { useState } from '@wordpress/element';
${head} {
	const [count, setCount] = useState(0);
	return <button className="${name}" onClick={() => setCount(count + 1)}>{'${name} one ' + count}</button>;
}`;

export const block = (name, fields = {}) => ({
	[`src/${name}/block.json`]: JSON.stringify({
		apiVersion: 3,
		name: `acme/${name}`,
		title: 'Title one',
		category: 'text',
		editorScript: 'file:./index.js',
		...fields,
	}),
	[`src/${name}/index.jsx`]: `import { registerBlockType } from '@wordpress/blocks';
		registerBlockType('acme/${name}', { edit: () => null });`,
});

export const pluginFiles = ({ register }) => ({
	'acme.php': `<?php
/**
 * Plugin Name: Acme
 * Requires at least: 6.8
 */
${register ? `require __DIR__ . '/build/build.php';` : BY_HAND}
add_action( 'enqueue_block_editor_assets', fn() => wp_enqueue_script( 'acme-editor' ) );
add_action( 'admin_menu', fn() => add_menu_page( 'Acme', 'Acme', 'read', 'acme', function () {
	wp_enqueue_script( 'acme-admin' );
	echo '<div id="app"></div>';
} ) );`,

	...block('card', {
		attributes: { note: { type: 'string' } },
		style: 'file:./style-index.css',
		render: 'file:./render.php',
		viewScript: 'file:./view.js',
		viewScriptModule: 'file:./module.js',
	}),
	'src/card/index.jsx': `import { registerBlockType, registerBlockStyle } from '@wordpress/blocks';
		import Edit from './edit';
		import './style.scss';
		registerBlockType('acme/card', { edit: Edit, description: 'Description one' });
		registerBlockStyle('acme/card', { name: 'one', label: 'Style' });`,
	'src/card/edit.jsx': `import { useBlockProps } from '@wordpress/block-editor';
		import Card from './card';
		export default function Edit() { return <div {...useBlockProps()}><Card /></div>; }`,
	'src/card/card.jsx': counter('Card'),
	'src/card/style.scss': `@use './colors'; .wp-block-acme-card { color: colors.$text; }`,
	'src/card/_colors.scss': `$text: rgb(1, 0, 0);`,
	'src/card/pixel.png': Buffer.concat([PIXEL, Buffer.alloc(20_000)]),
	'src/card/render.php': `<p <?php echo get_block_wrapper_attributes(); ?>>Rendered one</p>`,
	'src/card/view.js': `document.body.dataset.view = 'View one';`,
	'src/card/module.js': `document.body.dataset.module = 'Module one';`,

	'src/editor/index.jsx': `import { addFilter } from '@wordpress/hooks';
		import { registerPlugin } from '@wordpress/plugins';
		import { createPortal } from '@wordpress/element';
		import Panel from './panel';
		import './store';
		addFilter('acme.words', 'acme/add', (words) => [...words, 'Filter one']);
		registerPlugin('acme', { render: () => createPortal(<Panel />, document.body) });`,
	'src/editor/panel.jsx': counter('Panel'),
	'src/editor/store.js': `import { createReduxStore, register } from '@wordpress/data';
		register(createReduxStore('acme', {
			reducer: (state = 0, { type }) => (type === 'ADD' ? state + 1 : state),
			actions: { add: () => ({ type: 'ADD' }) },
			selectors: { text: (state) => 'Store one ' + state },
		}));`,

	'src/admin/index.jsx': `import domReady from '@wordpress/dom-ready';
		import { createRoot } from '@wordpress/element';
		import App from './app';
		window.addEventListener('ping', () => window.pings.push('Listener one'));
		domReady(() => createRoot(document.getElementById('app')).render(<App />));`,
	'src/admin/context.js': `import { createContext } from '@wordpress/element';
		export const Theme = createContext('none');`,
	'src/admin/words.js': `export const greeting = 'Greeting one';`,
	'src/admin/app.jsx': `import { lazy, Suspense, useState } from '@wordpress/element';
		import { Theme } from './context';
		import Form from './form';
		import { greeting } from './words';
		const Later = lazy(() => import('./later'));
		export default function App() {
			const [isOpen, open] = useState(false);
			return <Theme.Provider value="dark">
				<h1>{greeting}</h1>
				<Form />
				<button className="open" onClick={() => open(true)}>Open</button>
				<Suspense>{isOpen && <Later />}</Suspense>
			</Theme.Provider>;
		}`,
	'src/admin/form.jsx': `import { useContext, useState } from '@wordpress/element';
		import { Theme } from './context';
		export default function Form() {
			const [count, setCount] = useState(0);
			return <button className="Form" onClick={() => setCount(count + 1)}>{'Form one ' + count + ' ' + useContext(Theme)}</button>;
		}`,
	'src/admin/later.jsx': counter('Later'),
});
