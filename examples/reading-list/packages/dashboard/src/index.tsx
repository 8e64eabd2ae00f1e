import Progress from '@reading-list/progress';
import { store } from '@reading-list/store';
import { useSelect } from '@wordpress/data';
import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';
import * as theme from '@wordpress/theme';

// WordPress 7.0 has the package, but keeps its provider private.
const Theme = theme.ThemeProvider ?? (({ children }) => children);

export function Widget() {
	const books = useSelect((select) => select(store).getBooks(), []);
	return (
		<Theme color={{ primary: '#b8385e' }}>
			<Progress books={books} />
		</Theme>
	);
}

domReady(() => {
	const element = document.getElementById('reading-list-widget');
	if (element) createRoot(element).render(<Widget />);
});
