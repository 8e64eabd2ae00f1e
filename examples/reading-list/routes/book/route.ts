import { store } from '@reading-list/store';
import { select } from '@wordpress/data';
import { notFound } from '@wordpress/route';

type Context = { params: { id: string } };

export const route = {
	beforeLoad({ params }: Context) {
		if (!select(store).getBook(params.id)) throw notFound();
	},
	title: ({ params }: Context) => select(store).getBook(params.id)?.title,
};
