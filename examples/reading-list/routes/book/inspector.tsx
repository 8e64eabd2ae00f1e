import { store } from '@reading-list/store';
import { Button } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { useBook } from './use-book';

function Actions() {
	const book = useBook();
	const { finish } = useDispatch(store);
	return (
		<div className="reading-list-book">
			<Button variant="primary" disabled={book.read} onClick={() => finish(book.id)}>
				{__('Mark as read', 'reading-list')}
			</Button>
		</div>
	);
}

export const inspector = Actions;
