import { join } from '../../base/paths';
import type { BuiltStyle } from '../../model/build-record';
import type { PhpSection } from './php-section';
import type { RegisteredRecord } from './record';
import { byHandle, type Registration } from './registrations';

/** What `php/styles.php` reads. Without a file, it only stands for its dependencies. */
export interface StyleRecord extends Partial<BuiltStyle> {
	dependencies: string[];
	/** Dependencies that count only on the releases that have them. They come first. */
	optional?: string[];
}

export const stylesSection: PhpSection = {
	name: 'styles',
	data: ({ records }) => byHandle(registerStyles(records)),
};

/** An entry's handle is its last stylesheet, and depends on the others, which have their own. */
export function registerStyles(records: RegisteredRecord[]): Registration<StyleRecord>[] {
	const entries = records.flatMap((build) =>
		build.entries.map((entry) => ({ ...entry, prefix: build.features.register.handlePrefix })),
	);
	const entryHandles = new Set(entries.map(({ handle }) => handle));
	const users = new Map<string, Set<string>>();
	for (const { styles, handle } of entries) {
		for (const { file } of styles) users.set(file, (users.get(file) ?? new Set()).add(handle));
	}

	// Where a script and a module have one name, the one with stylesheets gets the handle.
	const filesFirst = entries.toSorted((a, b) => +!a.styles.length - +!b.styles.length);
	return filesFirst.flatMap(({ handle, prefix, styles, styleHandles }) => {
		if (styles.length + styleHandles.length === 0) return [];
		const last = styles.at(-1);
		const own = last && users.get(last.file)?.size === 1 ? last : undefined;
		const others = styles
			.filter((style) => style !== own)
			.map((style): Registration<StyleRecord> => {
				const name = `${prefix}-${join(style.file).replace(/(?:\.min)?\.css$/, '')}`;
				return [entryHandles.has(name) ? `${name}.css` : name, { ...style, dependencies: [] }];
			});
		const dependencies = others.map(([other]) => other);
		const optional = styleHandles.length > 0 ? styleHandles : undefined;
		return [...others, [handle, { ...own, dependencies, optional }]];
	});
}
