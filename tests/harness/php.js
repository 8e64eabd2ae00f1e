import { run } from '../../scripts/setup/command.mjs';
import { phpBinary } from '../../scripts/setup/programs.mjs';

export { php74Binary } from '../../scripts/setup/php74.mjs';
export { phpBinary };

const READ = `
	set_error_handler( function ( $level, $message, $file, $line ) {
		throw new ErrorException( $message, 0, $level, $file, $line );
	} );
	echo json_encode( array_map( function ( $file ) {
		ob_start();
		$value = require $file;
		if ( '' !== ob_get_clean() ) {
			throw new Exception( "$file prints text." );
		}
		return $value;
	}, json_decode( stream_get_contents( STDIN ) ) ), JSON_THROW_ON_ERROR );
`;

const SETTINGS = ['-n', '-d', 'display_errors=stderr', '-d', 'error_reporting=-1'];

/**
 * Loads `<?php return …;` files in one PHP process and returns their values, in order.
 * Throws if a file does not parse, raises a notice or prints anything.
 * PHP has one kind of array, so an empty map comes back as `[]`.
 *
 * @param {string[]} files
 * @param {{ php?: string }} [options] Another binary, such as `php74Binary()`.
 */
export function readPhp(files, { php = phpBinary() } = {}) {
	return JSON.parse(run(php, [...SETTINGS, '-r', READ], { input: JSON.stringify(files) }));
}

/**
 * Runs `php -l` on each file and returns PHP's complaints, deprecations included: `[]` is a pass.
 *
 * @param {string[]} files
 * @param {{ php?: string }} [options]
 */
export function lintPhp(files, { php = phpBinary() } = {}) {
	return files.flatMap((file) => {
		try {
			const output = run(php, [...SETTINGS, '-d', 'display_errors=stdout', '-l', file]).trim();
			return output.startsWith('No syntax errors') ? [] : [output];
		} catch (error) {
			return [error.message];
		}
	});
}
