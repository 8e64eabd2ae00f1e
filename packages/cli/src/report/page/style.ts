import { Html } from './html';

export const STYLE = new Html(`
:root {
	color-scheme: light dark;
	--page: #fff; --text: #1e1e1e; --quiet: #5d636a; --line: #dcdcde; --card: #f6f7f7;
	--own: #3858e9; --wordpress: #a7aaad; --good: #00701a; --good-fill: #edfaef;
	--error: #b32d2e; --error-fill: #fcebec; --warning: #8a6100;
	--project: #4a6cf0; --package: #12978a; --advised: #e8890c; --overhead: #8c8f94;
}
@media (prefers-color-scheme: dark) {
	:root {
		--page: #1a1c1e; --text: #f0f0f1; --quiet: #a7aaad; --line: #3c434a; --card: #232629;
		--own: #8fa1ff; --wordpress: #646970; --good: #68de7c; --good-fill: #15291a;
		--error: #ff8085; --error-fill: #3a1c1e; --warning: #f2d675;
		--project: #6680ff; --package: #1fb5a5; --advised: #f09a2a;
	}
}
body { max-width: 68rem; margin: 0 auto; padding: 2rem 1.25rem 4rem; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.75rem; }
h2 { margin: 2.5rem 0 .25rem; font-size: 1.2rem; }
p { margin: .25rem 0 .75rem; }
a { color: var(--own); text-decoration: none; }
a:hover { text-decoration: underline; }
code { font: .9em ui-monospace, monospace; }
abbr { color: var(--quiet); white-space: nowrap; }
small, .quiet { color: var(--quiet); font-weight: 400; }
summary { padding: .45rem 0; cursor: pointer; }
.more > summary { color: var(--quiet); }

.wide { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: .35rem .6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
thead th, [role=columnheader] { color: var(--quiet); font-size: .85rem; font-weight: 600; }
th, .number { white-space: nowrap; }
tbody th { font-weight: 500; }
tr > :first-child { padding-left: 0; }
td:has(code) { min-width: 16rem; overflow-wrap: anywhere; }
.number { width: 4.5rem; text-align: right; }
.entry tbody tr:last-child > * { border: 0; }

.strip, .legend { display: flex; flex-wrap: wrap; gap: .4rem; margin: 0; padding: 0; list-style: none; }
.strip li { padding: .2rem .7rem; border-radius: 1rem; font-weight: 600; }
.strip a, .strip small { color: inherit; }
.releases tr > :not(:first-child) { text-align: center; }
.yes { color: var(--good); background: var(--good-fill); }
.no { color: var(--error); background: var(--error-fill); }
.unsupported { background: none; font-weight: 400; opacity: .6; }
.first { border-left: 2px solid var(--quiet); }

.note { display: grid; grid-template-columns: 11rem minmax(0, 1fr); gap: .1rem 1rem; margin: .6rem 0; padding: .7rem 1rem; border-left: 4px solid var(--tone); border-radius: 0 6px 6px 0; background: var(--card); }
.note p, .note ul { margin: 0 0 .1rem; }
.note ul { padding-left: 1.2rem; list-style: '→ '; }
.note .quiet, .tag span { font-size: .92rem; }
.note .quiet { margin-bottom: .4rem; }
.tag span { display: block; color: var(--quiet); }
.finding .tag b { color: var(--tone); text-transform: capitalize; }
.error { --tone: var(--error); }
.warning { --tone: var(--warning); }
.advice, .advised { --tone: var(--advised); }
.project { --tone: var(--project); }
.package { --tone: var(--package); }
.overhead { --tone: var(--overhead); }

[role=row] { display: grid; grid-template-columns: minmax(0, 4fr) repeat(2, minmax(0, 5fr)); gap: 0 1rem; padding: .35rem 0; border-bottom: 1px solid var(--line); }
.meter { display: flex; align-items: center; gap: .6rem; font-variant-numeric: tabular-nums; }
.meter span { flex: 0 0 4.5rem; text-align: right; white-space: nowrap; }
.meter div { flex: 1; }
.meter i { display: block; height: .8rem; min-width: 2px; border-radius: 0 3px 3px 0; }
.own i { background: var(--project); }
.wordpress i { background: var(--wordpress); }

.legend { gap: .2rem 1.2rem; margin-bottom: .6rem; font-size: .9rem; }
.legend li::before { content: ''; display: inline-block; width: .8em; height: .8em; margin-right: .4em; border-radius: 2px; background: color-mix(in srgb, var(--tone) 60%, var(--page)); }
.entry { border-top: 1px solid var(--line); }
.entry > summary small { margin-left: .4rem; font-size: .9rem; }
.entry > div { padding-bottom: 1rem; scroll-margin-top: 3rem; }
.over { color: var(--error); }
figure { margin: 0 0 .6rem; }
figcaption { margin-bottom: .25rem; font-size: .9rem; }

.treemap { position: relative; aspect-ratio: 5 / 2; margin: -1px; font-size: 12px; line-height: 1.3; print-color-adjust: exact; }
.treemap.low { aspect-ratio: 5 / 1; }
.group, .tile { position: absolute; inset: var(--w); overflow: hidden; container-type: size; }
.group { display: flex; flex-direction: column; margin: 1px; border-radius: 3px; background: color-mix(in srgb, var(--tone) 48%, var(--page)); }
.group > div { position: relative; flex: 1; margin: 2px 1px 1px 2px; }
.tile { margin: 0 1px 1px 0; background: color-mix(in srgb, var(--tone) 20%, var(--page)); }
.tile:hover { background: color-mix(in srgb, var(--tone) 34%, var(--page)); }
.treemap p { margin: 0; padding: 3px 5px 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.treemap small { color: inherit; font-size: inherit; }
.group > p { display: flex; gap: .5em; }
.group b { overflow: hidden; text-overflow: ellipsis; }
.tile small { display: block; opacity: .75; }
@container (width < 150px) { .group > p small { display: none; } }
@container (height < 36px) or (width < 52px) { .tile small { display: none; } }
@container (height < 20px) or (width < 44px) { .treemap p { display: none; } }

@media (max-width: 40rem) {
	body { padding: 1.25rem .9rem 3rem; }
	.note { display: block; padding: .6rem .75rem; }
	.tag span { display: inline; margin-left: .3rem; }
	[role=row] { grid-template-columns: repeat(2, minmax(0, 1fr)); }
	[role=rowheader] { grid-column: 1 / -1; }
	[role=columnheader]:first-child { display: none; }
	.entry > summary > small { display: block; margin-left: 1rem; }
	.treemap { aspect-ratio: 4 / 5; }
	.treemap.low { aspect-ratio: 8 / 5; }
	.group, .tile { inset: var(--n); }
	.releases tbody th { min-width: 8rem; white-space: normal; overflow-wrap: anywhere; }
}
`);
