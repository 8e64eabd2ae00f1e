import { __ } from '@wordpress/i18n';
import { Link } from '@wordpress/route';
import './style.scss';
import { useBook } from './use-book';

function Details() {
	const book = useBook();
	return (
		<div className="reading-list-book">
			<h1>{book.title}</h1>
			<p>{book.author}</p>
			<Link to="/">{__('Back to the list', 'reading-list')}</Link>
		</div>
	);
}

export const stage = Details;
