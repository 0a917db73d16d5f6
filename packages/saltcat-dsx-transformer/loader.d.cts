/** The webpack loader for `.dsx` files. Its options are those of `transformDSX`, less `filename`. */
declare function dsxLoader(this: unknown, content: Uint8Array | string): void;

export = dsxLoader;
