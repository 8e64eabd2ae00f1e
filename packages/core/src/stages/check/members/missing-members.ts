// Globals, stores, and the members of either, that a supported release lacks.
import type { Finding } from '../../../base/finding';
import { memoize } from '../../../base/memoize';
import { escapeRegExp } from '../../../base/regexp';
import type { CheckContext } from '../check-context';
import type { Occurrence } from '../places';
import { findMismatch } from '../release-mismatch';
import { isAssumed, reachesOutput } from '../requirements';
import { describeMissing, type Missing } from './describe';
import { isTestedByProxy, isTestedFor } from './guards';
import { type Provider, wordOf } from './providers';
import { isSetByProject } from './scripts';

export function checkMembers(checking: CheckContext): Finding[] {
	const { scripts, providers, locate } = checking;
	const judges = new Map<Provider, Judge>();
	const judgeOf = (provider: Provider) => {
		const judge = judges.get(provider) ?? createJudge(provider, checking);
		judges.set(provider, judge);
		return judge;
	};

	const found = new Map<Missing, Occurrence[]>();
	for (const script of scripts.values()) {
		const isKept = (word: string) => script.chunks.some((chunk) => reachesOutput(word, chunk));
		const isSuspect = [...script.mentions].some(([provider, names]) =>
			judgeOf(provider).suspects(script.text, names).some(isKept),
		);
		for (const use of isSuspect ? checking.usesOf(script.module) : []) {
			const { provider, name } = (use.from !== 'import' && providers.at(use)) || {};
			const missing = provider && judgeOf(provider).verdictOn(name ?? '');
			if (!missing || !isKept(name ?? wordOf(provider))) continue;
			if (isTestedFor(use, name !== undefined)) continue;
			if (isTestedByProxy(use, missing.mismatch.releases, provider, providers)) continue;
			if (use.from === 'global' && !found.has(missing) && isSetByProject(use.path, scripts))
				continue;
			const occurrence = { importer: script.module, request: '', position: use.position };
			found.set(missing, [...(found.get(missing) ?? []), occurrence]);
		}
	}
	const findings = [...found].map(([missing, occurrences]) => ({
		...describeMissing(missing, providers),
		...locate(occurrences),
	}));
	// A store that is missing is found through its selectors and through its actions.
	return [...new Map(findings.map((finding) => [finding.message, finding])).values()].sort((a, b) =>
		a.message < b.message ? -1 : 1,
	);
}

interface Judge {
	/** What is wrong with a member, or with the provider itself for `''`. */
	verdictOn(name: string): Missing | undefined;
	/** The words of a file that may stand for something missing. A file with none is not parsed. */
	suspects(text: string, mentioned: string[]): string[];
}

function createJudge(provider: Provider, checking: CheckContext): Judge {
	if (isOthers(provider, checking)) return { verdictOn: () => undefined, suspects: () => [] };
	const { context, built, providers } = checking;
	const { id, handle = id, type, supported } = provider;
	const owners = type === 'global' ? [handle, supported.platform.requestOfHandle(handle)] : [id];
	// A listed handle that a release lacks has a finding of its own.
	const isListed = () => built.scripts.some(({ handles }) => handles.includes(handle));

	const verdictOn = memoize((name): Missing | undefined => {
		if (owners.some((owner) => context.settings.assumeProvided.includes(`${owner}#${name}`))) {
			return undefined;
		}
		const lacking = name ? provider.lacking(name) : provider.absentOn.filter(() => !isListed());
		const having = provider.releases.filter((release) => !lacking.includes(release));
		const mismatch = findMismatch(having, lacking, supported);
		return mismatch && { provider, name, mismatch, having };
	});

	const uneven = supported.required.length > 0 ? provider.unevenNames(supported.required) : [];
	const pattern = new RegExp(String.raw`\b(?:${uneven.map(escapeRegExp).join('|')})\b`, 'g');
	// The scan cannot tell a selector from an action.
	const siblings = type === 'global' ? [] : providers.ofStore(id).filter((one) => one !== provider);
	const ofSibling = new Set(siblings.flatMap((sibling) => sibling.names()));
	return {
		verdictOn,
		suspects: (text, mentioned) => [
			...(verdictOn('') ? [wordOf(provider)] : []),
			...mentioned.filter((name) => !ofSibling.has(name) && verdictOn(name)),
			...((uneven.length > 0 && text.match(pattern)) || []).filter(verdictOn),
		],
	};
}

/** Whether the user, the project or a bundled copy of the package answers for it, not the platform. */
function isOthers(
	{ id, handle, type, supported }: Provider,
	{ own, context, bundles }: CheckContext,
): boolean {
	if (handle && isAssumed({ type: 'script', id: handle, uses: [] }, own, context)) return true;
	if (type === 'global') return false;
	const request = handle
		? supported.platform.requestOfHandle(handle)
		: id.replace('core/', '@wordpress/');
	return context.settings.assumeProvided.includes(id) || bundles(request);
}
