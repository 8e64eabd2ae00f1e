import { Button } from '@wordpress/components';
import domReady from '@wordpress/dom-ready';
import { createElement, createRoot, useState } from '@wordpress/element';
import { _n, sprintf } from '@wordpress/i18n';

function Widget() {
	const [waves, setWaves] = useState(0);
	// translators: %d: how often the user waved.
	const label = sprintf(_n('%d wave', '%d waves', waves, 'hello'), waves);
	return createElement(Button, { variant: 'primary', onClick: () => setWaves(waves + 1) }, label);
}

domReady(() => createRoot(document.getElementById('hello-widget')).render(createElement(Widget)));
