import { showNotice } from './overlay';

/** The fields that have been typed in since a form was last sent. */
const typedIn = new Set<HTMLElement & { value?: string }>();
addEventListener('input', ({ target }) => typedIn.add(target as HTMLElement), true);
addEventListener('submit', () => typedIn.clear(), true);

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
	const hasTypedText = [...typedIn].some((field) => field.isConnected && field.value !== '');
	return Boolean(
		editor?.isEditedPostDirty() ||
		editor?.isSavingPost() ||
		data?.select('core')?.__experimentalGetDirtyEntityRecords?.().length ||
		// The classic editor or any other form, and the Customizer.
		(!editor?.getCurrentPostId() && (autosave?.server?.postChanged() || hasTypedText)) ||
		customize?.state?.('saved')?.get() === false,
	);
}
