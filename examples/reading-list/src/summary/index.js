import Progress from '@reading-list/progress';
import { store } from '@reading-list/store';
import { useBlockProps } from '@wordpress/block-editor';
import { registerBlockType } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import metadata from './block.json';

function Edit() {
	const books = useSelect((select) => select(store).getBooks(), []);
	return (
		<div {...useBlockProps()}>
			<Progress books={books} />
		</div>
	);
}

registerBlockType(metadata.name, { edit: Edit });
