import { Html } from './html';

export const STYLE = new Html(`
:root {
	color-scheme: light dark;
	--page: #fff; --text: #1e1e1e; --quiet: #646970; --line: #dcdcde;
	--own: #3858e9; --wordpress: #a7aaad; --good: #00701a; --good-fill: #edfaef;
	--error: #b32d2e; --error-fill: #fcebec; --warning: #8a6100;
}
@media (prefers-color-scheme: dark) {
	:root {
		--page: #1a1c1e; --text: #f0f0f1; --quiet: #a7aaad; --line: #3c434a;
		--own: #7b90ff; --wordpress: #646970; --good: #68de7c; --good-fill: #15291a;
		--error: #ff8085; --error-fill: #3a1c1e; --warning: #f2d675;
	}
}
body { max-width: 68rem; margin: 0 auto; padding: 2rem 1.25rem 4rem; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.75rem; overflow-wrap: anywhere; }
h2 { margin: 2.5rem 0 0; font-size: 1.15rem; }
p { margin: .25rem 0 .75rem; }
code { font: .9em ui-monospace, monospace; overflow-wrap: anywhere; }
.quiet { color: var(--quiet); }
.wide { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .35rem .6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
thead th { color: var(--quiet); font-size: .85rem; font-weight: 600; white-space: nowrap; }
tbody th { font-weight: 500; white-space: nowrap; }
tr > :first-child { padding-left: 0; }
small { color: var(--quiet); font-weight: 400; }
.releases tr > :not(:first-child) { text-align: center; }
.yes { color: var(--good); background: var(--good-fill); }
.no { color: var(--error); background: var(--error-fill); }
.unsupported { background: none; font-weight: 400; opacity: .6; }
.weights td { width: 38%; min-width: 12rem; }
.meter { display: flex; align-items: center; gap: .6rem; }
.meter span { flex: 0 0 4.5rem; text-align: right; white-space: nowrap; }
.meter div { flex: 1; }
.meter i { display: block; height: .8rem; min-width: 2px; border-radius: 0 3px 3px 0; }
.own i { background: var(--own); }
.wordpress i { background: var(--wordpress); }
.finding { margin: .75rem 0; padding: .1rem 0 .1rem .9rem; border-left: 3px solid var(--tone); }
.finding b { color: var(--tone); text-transform: capitalize; }
.finding p, .finding ul { margin: .15rem 0; }
.finding ul { padding-left: 1.1rem; color: var(--quiet); }
.error { --tone: var(--error); }
.warning { --tone: var(--warning); }
details { border-bottom: 1px solid var(--line); }
summary { padding: .4rem 0; cursor: pointer; font-weight: 500; }
details table { margin-bottom: 1rem; }
`);
