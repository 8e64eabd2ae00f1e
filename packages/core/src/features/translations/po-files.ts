import type { Finding } from '../../base/finding';
import { basename, join } from '../../base/paths';
import type { Configuration } from '../../config/configuration';
import { statedDomain } from '../../config/text-domain';

export interface PoFile {
	/** Relative to the project. */
	file: string;
	domain: string;
	/** Absent if the name has none that WordPress would ask for. */
	locale?: string;
}

export interface Languages {
	/** Relative to the project. */
	folder: string;
	/** The project's text domain. */
	domain: string;
	/** Sorted by name. */
	files: PoFile[];
}

/** `acme-de_DE_formal.po` in a plugin, and `de_DE_formal.po` in a theme. */
const NAME = /^(?:(.+)-)?([a-z]{2,3}(?:_[A-Z]{2})?(?:_[a-z\d]+)?)\.po$/;

/** WordPress has these languages only with a region, though GlotPress names its exports without. */
const NEEDS_REGION =
	/^(?:bg|bn|bs|cs|da|de|en|es|fa|fr|gl|he|hi|hu|id|is|it|ka|ko|lt|mk|ms|nb|nl|nn|pl|pt|ro|ru|sk|sl|sr|sv|ta|tr|zh)$/;

/** The project's `.po` files, or `undefined` if its settings ask for no translations. */
export function findLanguages({ settings, header, host }: Configuration): Languages | undefined {
	const { translations = Boolean(settings.register) } = settings;
	if (!translations) return undefined;

	const from = translations === true ? undefined : translations.from;
	// The header starts with a slash, and is relative all the same.
	const folder = join(from ?? `./${header.domainPath?.value ?? 'languages'}`);
	const domain = statedDomain(settings, header) ?? basename(join(host.root));
	const names = (host.listFolder(folder) ?? []).flatMap(({ name, type }) =>
		type === 'file' && /^[^.].*\.po$/i.test(name) ? name : [],
	);
	const files = names.sort().map((name) => {
		const [, own = domain, locale] = NAME.exec(name) ?? [];
		return {
			file: join(folder, name),
			domain: own,
			locale: locale && !NEEDS_REGION.test(locale) ? locale : undefined,
		};
	});
	return { folder, domain, files };
}

export function checkFolderExists({ settings, host }: Configuration): Finding[] {
	const from = typeof settings.translations === 'object' ? settings.translations.from : undefined;
	if (from === undefined || host.listFolder(from)) return [];
	return [
		{
			code: 'unused-translations',
			severity: 'warning',
			message: `The option translations.from names ${from}, which is no folder, so no script is translated.`,
			remedies: ['Set it to the folder of the .po files, relative to package.json.'],
		},
	];
}

export function misnamed({ file, locale }: PoFile, domain: string): Finding {
	const lacks = locale ? `the text domain "${domain}"` : 'a locale that WordPress has';
	return {
		code: 'unused-translations',
		severity: 'warning',
		message: `This file translates strings of the scripts, but WordPress will not use it: its name lacks ${lacks}.`,
		remedies: [
			`Name it after the text domain and the locale, such as ${domain}-${locale ?? 'de_DE'}.po.`,
		],
		file,
	};
}
