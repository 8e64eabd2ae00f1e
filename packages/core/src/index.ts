export type { BlockPlan } from './blocks/plan';
export type { DependencyReport, EntryReport, Report } from './check/report';
export type { Asset } from './emit/asset';
export { type Finding, formatFinding, WpAssetsError } from './findings/finding';
export type { Outcome } from './finish';
export type {
	Chunk,
	ChunkGraph,
	Entry,
	ExternalUse,
	OutputFile,
	Target,
} from './graph/chunk-graph';
export type { Hooks } from './project/hooks';
export type { Kind, Options } from './project/options';
export type { Project } from './project/project';
export type {
	ExternalResolution,
	GlobalResolution,
	RequestContext,
	Resolution,
} from './resolve/resolution';
export { type Glue, glueFor } from './transform/glue';
