import { type Book, store } from '@reading-list/store';
import { useSelect } from '@wordpress/data';
import { useParams } from '@wordpress/route';

export function useBook(): Book {
	const { id } = useParams({ from: '/books/$id' });
	return useSelect((select) => select(store).getBook(id), [id]);
}
