import { showNotice } from './overlay';

/** Reloads the page, or asks first if that would drop an edit. */
export function reload(reason = 'The project has changed.'): void {
	if (!hasUnsavedEdits()) location.reload();
	else {
		showNotice(`${reason} This takes a reload, and you have unsaved changes.`, 'Reload', () =>
			location.reload(),
		);
	}
}

function hasUnsavedEdits(): boolean {
	const { data, autosave, customize } = window.wp ?? {};
	const editor = data?.select('core/editor');
	return Boolean(
		editor?.isEditedPostDirty() ||
		editor?.isSavingPost() ||
		data?.select('core')?.__experimentalGetDirtyEntityRecords?.().length ||
		// The classic editor, and the Customizer.
		(!editor?.getCurrentPostId() && autosave?.server?.postChanged()) ||
		customize?.state?.('saved')?.get() === false,
	);
}
