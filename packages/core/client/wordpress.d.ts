// What the client uses of WordPress's globals. What it only passes on is `unknown`.

type OneOrMore<T> = T | T[];
export interface Named {
	name: string;
}

export interface BlockSettings {
	edit?: unknown;
	save?: unknown;
}
export interface BindingsSource extends Named {
	label?: string;
	usesContext?: string[];
}
export interface Blocks {
	getBlockType(name: string): unknown;
	registerBlockType(nameOrMetadata: string | Named, settings?: BlockSettings): unknown;
	registerBlockVariation(block: string, variations: OneOrMore<Named>): unknown;
	unregisterBlockVariation(block: string, name: string): void;
	registerBlockStyle(blocks: OneOrMore<string>, styles: OneOrMore<Named>): unknown;
	unregisterBlockStyle(block: string, name: string): void;
	getBlockBindingsSource(name: string): BindingsSource | undefined;
	registerBlockBindingsSource(source: BindingsSource): unknown;
	unregisterBlockBindingsSource(name: string): void;
}

export type HookArgs = [hook: string, namespace: string, ...rest: unknown[]];
export type Hooks = Record<
	`${'add' | 'remove'}${'Filter' | 'Action'}`,
	(...args: HookArgs) => void
>;

export interface Plugins {
	getPlugin(name: string): unknown;
	registerPlugin(name: string, settings?: { render?: unknown }): unknown;
	unregisterPlugin(name: string): unknown;
}

export interface RichText {
	registerFormatType(name: string, settings: unknown): unknown;
	unregisterFormatType(name: string): unknown;
}

export interface Root {
	unmount(): void;
}
export interface ReactDom {
	createRoot(container: Node, options?: unknown): Root;
	render(...args: unknown[]): unknown;
}
interface WpElement extends ReactDom {
	createElement: (type: unknown, props: unknown) => unknown;
	useEffect: (effect: () => () => void, dependencies: unknown[]) => void;
	useState: () => [unknown, (state: unknown) => void];
}

export interface StoreFunction {
	(...args: unknown[]): unknown;
	isRegistrySelector?: boolean;
	registry?: unknown;
}
export type StoreGroup = 'actions' | 'selectors' | 'resolvers' | 'controls';
export interface StoreOptions extends Partial<Record<StoreGroup, Record<string, StoreFunction>>> {
	reducer(state: unknown, action: unknown): unknown;
}
export interface Data {
	createReduxStore(name: string, options: StoreOptions): unknown;
	registerStore(name: string, options: StoreOptions): unknown;
	register(descriptor: Named): unknown;
	subscribe(...args: unknown[]): () => void;
	select(store: 'core/blocks'): { getBlockType: (name: string) => unknown };
	select(store: 'core'): { __experimentalGetDirtyEntityRecords?(): unknown[] } | undefined;
	select(store: 'core/editor'): EditorSelectors | undefined;
	select(store: string): unknown;
	dispatch(store: 'core/blocks'): { reapplyBlockTypeFilters?(): void } | undefined;
}
interface EditorSelectors {
	isEditedPostDirty(): boolean;
	isSavingPost(): boolean;
	getCurrentPostId(): number | string | null;
}

/** A page has only the packages that its scripts depend on. */
export interface Wp {
	blocks?: Blocks;
	hooks?: Hooks;
	plugins?: Plugins;
	richText?: RichText;
	data?: Data;
	element?: WpElement;
	domReady?: (callback: unknown) => void;
	blockEditor?: {
		transformStyles?: (styles: { css: string }[], scope: string) => (string | null)[];
	};
	autosave?: { server?: { postChanged(): boolean } };
	customize?: { state?(name: string): { get(): unknown } | undefined };
}

/** The blocks package depends on these, so they are there once it is called. */
export interface WpWithBlocks {
	data: Data;
	element: WpElement;
}

export interface RefreshRuntime {
	register(type: unknown, id: string): void;
	setSignature(type: unknown, key: string, forceReset: boolean, hooks: () => unknown[]): void;
	createSignatureFunctionForTransform(): unknown;
	collectCustomHooksForSignature(type: unknown): void;
	isLikelyComponentType(value: unknown): boolean;
	performReactRefresh(): void;
}

declare global {
	interface Window {
		wp?: Wp;
		React?: unknown;
		ReactDOM?: ReactDom;
		ReactRefreshRuntime?: RefreshRuntime | { register?: undefined; default?: RefreshRuntime };
	}
}
