export type { BlockPlan } from './features/blocks/plan';
export type { DependencyReport, EntryReport, Report } from './stages/check/report';
export type { Asset } from './stages/emit/asset';
export { type Finding, formatFinding, WpAssetsError } from './base/finding';
export type { Outcome } from './finish';
export type {
	Chunk,
	ChunkGraph,
	Entry,
	ExternalUse,
	OutputFile,
	Target,
} from './model/chunk-graph';
export type { Hooks } from './config/hooks';
export type { Kind, Options } from './model/options';
export type { Project } from './project';
export type {
	ExternalResolution,
	GlobalResolution,
	RequestContext,
	Resolution,
} from './model/resolution';
export { type Glue, glueFor } from './stages/glue/glue';
