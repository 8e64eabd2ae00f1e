/** What a build makes: classic scripts, script modules, or a package for npm. */
export type Kind = 'script' | 'module' | 'library';
