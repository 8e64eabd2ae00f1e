import Progress from '@reading-list/progress';
import { type Book, store } from '@reading-list/store';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { Link } from '@wordpress/route';
import styles from './style.module.scss';

function Books() {
	const books: Book[] = useSelect((select) => select(store).getBooks(), []);
	return (
		<div className={styles.shelf}>
			<h1>{__('All books', 'reading-list')}</h1>
			<Progress books={books} />
			<ul>
				{books.map((book) => (
					<li key={book.id}>
						<Link to={`/books/${book.id}`}>{book.title}</Link>
					</li>
				))}
			</ul>
		</div>
	);
}

export const stage = Books;
