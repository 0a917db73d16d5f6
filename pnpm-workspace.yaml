packages:
  - packages/*
  - packages/*/test/hosts/*
  - examples/*
  - site

# Prisma's install scripts download native engines, which nothing here uses.
allowBuilds:
  '@prisma/client': false
  '@prisma/engines': false
  '@vscode/vsce-sign': false
  esbuild: true
  node: true
  pnpm: true
  prisma: false
  sharp: false

# Without this, Next 14's types would find the workspace's React 19 types.
packageExtensions:
  next@14:
    peerDependencies:
      '@types/react': '*'

permissions:
  '@tanstack/react-router':
    skills: false
  '@tanstack/react-start':
    skills: false
  dotenv:
    skills: false

# `npm run setup` is the one place that installs.
verifyDepsBeforeRun: false

# Every script runs on the Node in devDependencies, so `engines` are checked against that one.
nodeVersion: 24.21.0
