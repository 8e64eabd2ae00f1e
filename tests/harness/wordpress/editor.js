const CANVAS = 'iframe[name="editor-canvas"]';

/** Opens a new post in the block editor. Documented in index.js. */
export async function openEditor(page) {
	await page.goto('/wp-admin/post-new.php?post_title=Test');
	// One block of an old API version is enough for the editor to do without its iframe.
	await page.locator(`${CANVAS}, .editor-post-title`).first().waitFor();
	const canvas = (await page.locator(CANVAS).count()) > 0 ? page.frameLocator(CANVAS) : page;
	await canvas.locator('.editor-post-title').waitFor();

	const hasBlockType = (name) =>
		page.evaluate((type) => Boolean(window.wp.blocks.getBlockType(type)), name);

	async function insertBlock(name, attributes = {}) {
		if (!(await hasBlockType(name))) {
			throw new Error([`The editor has no block ${name}.`, ...page.problems].join('\n'));
		}
		const clientId = await page.evaluate(
			async (args) => {
				const block = window.wp.blocks.createBlock(...args);
				await window.wp.data.dispatch('core/block-editor').insertBlock(block);
				return block.clientId;
			},
			[name, attributes],
		);
		const block = canvas.locator(`[data-block="${clientId}"]`);
		await block.waitFor({ state: 'attached' });
		return block;
	}

	function publish() {
		return page.evaluate(async () => {
			const { dispatch, select } = window.wp.data;
			await dispatch('core/editor').editPost({ status: 'publish' });
			await dispatch('core/editor').savePost();
			const post = select('core/editor').getCurrentPost();
			if (post.status !== 'publish') throw new Error('The editor could not publish the post.');
			return post.link;
		});
	}

	return { canvas, hasBlockType, insertBlock, publish };
}
