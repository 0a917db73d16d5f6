/**
 * The webpack and Rspack loader for `.dsx` files. It takes the options of `transformDSX` except
 * `filename`, and also `guardServerModules`. An error in a file fails the build.
 */
declare function dsxLoader(this: unknown, content: Uint8Array | string): void;

export = dsxLoader;
