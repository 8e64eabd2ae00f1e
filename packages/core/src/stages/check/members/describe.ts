import type { Finding } from '../../../base/finding';
import { closest } from '../../../base/suggest';
import {
	affected,
	describeLack,
	isSameFeature,
	raiseRemedy,
	type ReleaseMismatch,
} from '../release-mismatch';
import type { Provider, Providers } from './providers';

export interface Missing {
	provider: Provider;
	/** The member. Empty if the provider itself is missing. */
	name: string;
	mismatch: ReleaseMismatch;
	having: string[];
}

const CODES = {
	global: 'missing-global',
	selectors: 'missing-selector',
	actions: 'missing-action',
};
const MISSING_STORE = 'missing-store';

/** The codes of the findings that an entry's `runsOn` takes in. */
export const MEMBER_CODES = new Set([...Object.values(CODES), MISSING_STORE]);

/** Always a warning: the code may never run on the release that lacks it. */
export function describeMissing(missing: Missing, providers: Providers): Finding {
	const { provider, name, mismatch, having } = missing;
	const { supported } = provider;
	const { name: host, requestOfHandle, describeReleases } = supported.platform;
	const isGlobal = provider.type === 'global';
	const owner = isGlobal ? requestOfHandle(provider.handle ?? '') : provider.id;
	const lack = describeLack(mismatch, supported);
	return {
		code: isGlobal || name ? CODES[provider.type] : MISSING_STORE,
		severity: 'warning',
		message:
			mismatch.kind === 'never'
				? `${subjectOf(missing)} is in no ${host} release.`
				: `${subjectOf(missing)} is ${lack}. It is in ${describeReleases(having)}.`,
		remedies: [
			...alternatives(missing, providers),
			...raiseRemedy(mismatch, having, supported),
			`Test for it before use, as in ${testOf(missing)}.`,
			`If something else provides it, add "${owner}${name && `#${name}`}" to assumeProvided.`,
		],
		...affected(mismatch.releases, supported),
	};
}

function subjectOf({ provider: { type, id }, name }: Missing): string {
	if (type === 'global') return `The global ${id}${name && `.${name}`}`;
	if (!name) return `The data store ${id}`;
	return `The ${type === 'selectors' ? 'selector' : 'action'} ${name} of the store ${id}`;
}

function testOf({ provider: { type, id }, name }: Missing): string {
	if (type === 'global') return name ? `${id}.${name} ?? fallback` : `if (window.${id})`;
	return name ? `${name}?.()` : `if (select('${id}'))`;
}

/** A likely typo, the experimental or stable twin, or the same name in the store that it moved from. */
function alternatives({ provider, name, mismatch }: Missing, providers: Providers): string[] {
	if (!name) return [];
	const has = (other: Provider, member: string) =>
		mismatch.releases.every(
			(one) => other.releases.includes(one) && !other.lacking(member).includes(one),
		);
	const twins = provider
		.names()
		.filter((other) => isSameFeature(other, name) && has(provider, other));
	const stores = (provider.type === 'global' ? [] : provider.supported.platform.knownStores())
		.flatMap(providers.ofStore)
		.filter((other) => other.type === provider.type && has(other, name))
		.map(({ id }) => id);
	const elsewhere =
		stores.length > 0 ? [`There, use the store that has it: ${stores.join(', ')}.`] : [];
	if (mismatch.kind !== 'never') {
		return [...twins.map((other) => `Fall back to ${other} there.`), ...elsewhere];
	}
	const meant =
		closest(name, provider.names()) ?? twins[0] ?? (stores[0] && `the store ${stores[0]}`);
	return meant ? [`Did you mean ${meant}?`] : [];
}
