// For the command, which depends on exactly this version. Nothing here is promised.
import type { Finding } from '@wp-assets/core';
import type { DewpProject } from '@wp-assets/core/adapter';

/** Takes the place of the core's disk and of the bundler's messages, for every instance on one compiler. */
export interface Driver {
	open(options: unknown): DewpProject;
	report(findings: Finding[]): void;
}

const drivers = new WeakMap<object, Driver>();

/** To be called before the compiler's plugins are applied. */
export function drive(compiler: object, driver: Driver): void {
	drivers.set(compiler, driver);
}

export function driverOf(compiler: object | undefined): Driver | undefined {
	return compiler && drivers.get(compiler);
}
