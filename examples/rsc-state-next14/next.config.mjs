// `npm run typecheck` and the repository's linter already cover this app.
export default {
  eslint: { ignoreDuringBuilds: true },
  typescript: { ignoreBuildErrors: true },
  // Only a standalone deployment needs it, and it takes half of the build.
  outputFileTracing: false,
};
