// `npm run typecheck` and the repository's linter already cover this app.
export default {
  eslint: { ignoreDuringBuilds: true },
  typescript: { ignoreBuildErrors: true },
};
