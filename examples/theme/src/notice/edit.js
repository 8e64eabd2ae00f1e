import { RichText, useBlockProps } from '@wordpress/block-editor';
import { __ } from '@wordpress/i18n';

export default function Edit({ attributes, setAttributes }) {
	return (
		<RichText
			{...useBlockProps({ className: 'rounded-lg bg-aurora p-4 text-white' })}
			tagName="p"
			placeholder={__('Write a notice…', 'aurora')}
			value={attributes.text}
			onChange={(text) => setAttributes({ text })}
		/>
	);
}
