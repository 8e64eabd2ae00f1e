/** Markup that is safe to put in a page as it is. */
export class Html {
	readonly text: string;

	constructor(text: string) {
		this.text = text;
	}
}

type Part = Html | string | number | false | undefined | Part[];

/** A template in which every value is text, unless another such template made it. */
export function markup(strings: TemplateStringsArray, ...parts: Part[]): Html {
	return new Html(
		strings.map((text, index) => text.replace(/\s+/g, ' ') + render(parts[index])).join(''),
	);
}

function render(part: Part): string {
	if (part instanceof Html) return part.text;
	if (Array.isArray(part)) return part.map(render).join('');
	if (part === false || part === undefined) return '';
	return String(part).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** The first `most` items, and the others behind a line that opens them. */
export function firstOf(items: Html[], most: number, describe: (more: number) => string): Html {
	const rest = items.length > most + 1 ? items.slice(most) : [];
	return markup`${items.slice(0, items.length - rest.length)}${
		rest.length > 0 &&
		markup`<details class="more"><summary>${describe(rest.length)}</summary>${rest}</details>`
	}`;
}
