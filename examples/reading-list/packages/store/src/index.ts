import { createReduxStore, register } from '@wordpress/data';
import books from './books.json';

export type Book = (typeof books)[number];

type Action = { type: 'ADD'; book: Book } | { type: 'FINISH'; id: string };

export const store = createReduxStore('reading-list', {
	reducer(state: Book[] = books, action: Action) {
		switch (action.type) {
			case 'ADD':
				return [...state, action.book];
			case 'FINISH':
				return state.map((book) => (book.id === action.id ? { ...book, read: true } : book));
			default:
				return state;
		}
	},
	actions: {
		add: (book: Book) => ({ type: 'ADD', book }),
		finish: (id: string) => ({ type: 'FINISH', id }),
	},
	selectors: {
		getBooks: (state: Book[]) => state,
		getBook: (state: Book[], id: string) => state.find((book) => book.id === id),
	},
});

register(store);
