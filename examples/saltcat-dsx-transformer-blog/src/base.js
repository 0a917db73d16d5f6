/** The path under which the blog is served. */
export const BASE = '/blog/';
