import { store } from '@reading-list/store';
import { dispatch } from '@wordpress/data';

/** Runs before the page renders. */
export async function init() {
	dispatch(store).add({ id: 'dracula', title: 'Dracula', author: 'Bram Stoker', read: false });
}
