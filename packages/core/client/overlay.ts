// Findings and questions, over the page. All of it is set as text.
import type { ShownFinding } from '../src/features/hot/protocol';

interface Content {
	text: string;
	isError?: boolean;
	buttons?: Button[];
}
type Button = [label: string, onclick: () => void];

const STYLE = `
:host { all: initial; position: fixed; z-index: 2147483647; inset: auto 16px 16px; direction: ltr; pointer-events: none }
section { pointer-events: auto; display: flex; gap: 12px; align-items: start; max-height: 60vh; overflow: auto; margin-top: 8px;
	padding: 12px 16px; border-left: 4px solid #f0b849; background: #1e1e1e; color: #fff; font: 13px/1.5 ui-monospace, monospace }
section.error { border-color: #f86368 }
pre { flex: 1; margin: 0; font: inherit; white-space: pre-wrap; overflow-wrap: anywhere }
button { font: inherit; cursor: pointer }`;

/** By what they are about. */
const panels = new Map<string, HTMLElement>();
const texts = new Map<string, string>();
let host: HTMLElement | undefined;

/** Replaces what was shown for `source`. */
export function showFindings(source: string, findings: ShownFinding[]): void {
	const text = findings.map((finding) => finding.text).join('\n\n');
	const isError = findings.some(({ severity }) => severity === 'error');
	// What has been closed stays so until it changes.
	if (text === (texts.get(source) ?? '')) return;
	texts.set(source, text);
	show(source, text && { text, isError });
}

export function showNotice(text: string, label: string, action: () => void): void {
	show('notice', { text, buttons: [[label, action]] });
}

function show(key: string, content: Content | '' | undefined): void {
	if (!document.body) {
		document.addEventListener('DOMContentLoaded', () => show(key, content));
		return;
	}
	panels.get(key)?.remove();
	panels.delete(key);
	if (content) panels.set(key, createPanel(key, content));
	if (panels.size === 0) {
		host?.remove();
		return;
	}
	if (!host) {
		host = document.createElement('wp-assets-overlay');
		host.attachShadow({ mode: 'open' }).append(element('style', STYLE));
	}
	host.shadowRoot?.append(...panels.values());
	document.body.append(host);
}

function createPanel(key: string, { text, isError, buttons = [] }: Content): HTMLElement {
	const panel = element('section', '');
	panel.className = isError ? 'error' : '';
	panel.setAttribute('role', 'alert');
	panel.append(element('pre', text));
	for (const [label, onclick] of [
		...buttons,
		['Close', () => show(key, undefined)] satisfies Button,
	]) {
		panel.append(Object.assign(element('button', label), { onclick }));
	}
	return panel;
}

function element(name: keyof HTMLElementTagNameMap, textContent: string): HTMLElement {
	return Object.assign(document.createElement(name), { textContent });
}
