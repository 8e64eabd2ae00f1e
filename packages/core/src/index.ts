export type { BlockPlan } from './features/blocks/plan';
export type { BundledFile, BundledPackage, EntryContents, Weight } from './model/contents';
export type { Advice, DependencyReport, EntryReport, Report } from './model/report';
export type { Asset } from './model/asset';
export { type Finding, formatFinding, WpAssetsError } from './base/finding';
export type { Linked, LinkOptions, ScriptUrl } from './model/link-options';
export type { Outcome } from './model/outcome';
export type {
	Chunk,
	ChunkGraph,
	Entry,
	ExternalUse,
	OutputFile,
	OutputPart,
	Stylesheet,
	Target,
} from './model/chunk-graph';
export type { Hooks } from './model/hooks';
export type { Kind } from './model/kind';
export type { Options } from './model/options';
export type { Project } from './project';
export type {
	ExternalResolution,
	GlobalResolution,
	RequestContext,
	Resolution,
} from './model/resolution';
export { type Glue, glueFor } from './stages/glue/glue';
