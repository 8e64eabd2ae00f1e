import { percent } from '@reading-list/format';
import { __, sprintf } from '@wordpress/i18n';

export default function Progress({ books }: { books: { read: boolean }[] }) {
	const share = percent(books.filter((book) => book.read).length, books.length);
	return (
		<p className="reading-list-progress">
			{sprintf(
				/* translators: %s: A percentage. */
				__('%s read', 'reading-list'),
				share,
			)}
		</p>
	);
}
