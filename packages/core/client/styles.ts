// The editor's canvas is a frame with its own copies of the stylesheets. It is made anew, from the
// page's first markup, whenever the view changes. So every document is looked at again and again.

interface Sheet {
	url: URL;
	version: string;
	tag: string;
	text?: Promise<string>;
}

interface Inlined {
	node?: Node | null;
	length?: number;
	seen: Set<Sheet>;
}

/** A `<style>` holds nothing but text. */
type StyleElement = HTMLStyleElement & { firstChild: Text | null };

const URL_TOKEN = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]+))\s*\)/g;

/** The stylesheets that have changed, by their path on the site. */
const sheets = new Map<string, Sheet>();
/** Links that give way once their successors have loaded. */
const outgoing = new WeakSet<HTMLLinkElement>();
/** The text that a `<style>` was last left with, and the versions in it. */
const inlined = new WeakMap<HTMLStyleElement, Inlined>();
let timer: number | undefined;

/** `tag` names the file in the comments around its text, by which an inlined copy is found. */
export async function swapStylesheet(address: string, version: string, tag: string): Promise<void> {
	const url = new URL(address);
	const path = decodeURIComponent(url.pathname);
	if (sheets.get(path)?.version === version) return;
	const sheet = { url, version, tag };
	sheets.set(path, sheet);
	timer ??= setInterval(sweep, 100);
	await sweep();
}

/** Whether a document of the page links to this file or holds a copy. */
export function hasStylesheet(address: string, tag?: string): boolean {
	const { pathname } = new URL(address);
	return documents().some((page) =>
		[...page.querySelectorAll<Element & { href?: string }>('link[rel=stylesheet], style')].some(
			(node) => node.href?.includes(pathname) || node.textContent.includes(`/*<${tag}>*/`),
		),
	);
}

function documents(page = document): Document[] {
	const frames = [...page.querySelectorAll('iframe')].map((frame) => frame.contentDocument);
	return [page, ...frames.filter((frame) => frame !== null).flatMap((frame) => documents(frame))];
}

function sweep(): Promise<unknown> {
	const swaps = documents().flatMap((page) => [
		...[...page.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet][href]')].map(swapLink),
		...[...page.querySelectorAll<StyleElement>('style')].map(swapInlined),
	]);
	return Promise.allSettled(swaps);
}

/** The old link stays until the new one has loaded, so the page is never unstyled. */
async function swapLink(link: HTMLLinkElement): Promise<void> {
	const url = new URL(link.href);
	const sheet = sheets.get(decodeURIComponent(url.pathname));
	if (!sheet || outgoing.has(link) || url.searchParams.get('hot') === sheet.version) return;
	url.searchParams.set('hot', sheet.version);
	const next = link.cloneNode() as HTMLLinkElement;
	next.href = url.href;
	outgoing.add(link);
	link.after(next);
	await new Promise((done) => {
		for (const event of ['load', 'error']) next.addEventListener(event, done);
		// A link that is itself replaced meanwhile fires neither.
		setTimeout(done, 3000);
	});
	// React may own the element, and would fail to remove one that is gone.
	if (Object.keys(link).some((key) => key.startsWith('__react'))) link.disabled = true;
	else link.remove();
}

/** WordPress inlines small block styles, and the editor a theme's editor styles. */
async function swapInlined(style: StyleElement): Promise<void> {
	const last = inlined.get(style);
	const state: Inlined =
		last?.node === style.firstChild && last.length === style.firstChild?.length
			? last
			: { seen: new Set() };
	const note = () =>
		inlined.set(
			style,
			Object.assign(state, { node: style.firstChild, length: style.firstChild?.length }),
		);
	note();
	for (const sheet of sheets.values()) {
		if (state.seen.has(sheet)) continue;
		state.seen.add(sheet);
		const [open, close] = [`/*<${sheet.tag}>*/`, `/*</${sheet.tag}>*/`];
		if (!style.textContent.includes(open)) continue;
		const css = await (sheet.text ??= download(sheet));
		const text = style.textContent;
		const [start, end] = [text.indexOf(open), text.indexOf(close)];
		if (start < 0 || end < 0 || ![...sheets.values()].includes(sheet)) continue;
		const own = css.slice(css.indexOf(open), css.indexOf(close));
		const isScoped =
			style.ownerDocument === document && text.includes('.editor-styles-wrapper', start);
		style.textContent =
			text.slice(0, start) + (isScoped ? scoped(own, open) : own) + text.slice(end);
		note();
	}
}

/** An editor without a frame confines a theme's styles to its content. */
function scoped(css: string, open: string): string {
	const transform = window.wp?.blockEditor?.transformStyles;
	const result = transform?.([{ css }], ':where(.editor-styles-wrapper)')[0] ?? css;
	return result.includes(open) ? result : open + result;
}

/** With `url()` made absolute, since in a `<style>` it would be read from the page's address. */
async function download({ url, version }: Sheet): Promise<string> {
	const css = await (await fetch(`${url}?hot=${version}`)).text();
	return css.replace(
		URL_TOKEN,
		(whole, double: string | undefined, single: string | undefined, bare: string) => {
			const address = double ?? single ?? bare;
			return /^(?:[a-z][\w+.-]*:|#|$)/i.test(address) ? whole : `url("${new URL(address, url)}")`;
		},
	);
}
