import starlight from '@astrojs/starlight';
import directify from 'astro-directify';
import { defineConfig, passthroughImageService } from 'astro/config';
import { packagePages, projectPages } from './scripts/pages.ts';
import type { Page } from './scripts/pages.ts';

const livePages: Record<string, { label: string; link: string }[]> = {
  bigfig: [{ label: 'Try it: explain a value', link: '/bigfig/explain/' }],
  'bx-distance-models': [{ label: 'Try it: the distance app', link: '/bx-distance-models/app/' }],
};

const toItem = ({ label, slug }: Page): { label: string; link: string } => ({
  label,
  link: `/${slug}/`,
});

const [start, ...others] = projectPages.map(toItem);
const packages = [...packagePages].map(([name, [, ...docs]]) => ({
  label: name,
  collapsed: true,
  items: [
    { label: 'Overview', link: `/${name}/` },
    ...(livePages[name] ?? []),
    ...docs.map(toItem),
  ],
}));

export default defineConfig({
  image: { service: passthroughImageService() },
  integrations: [
    directify(),
    starlight({
      title: 'Sextet',
      customCss: ['./src/styles/site.css'],
      expressiveCode: { shiki: { langAlias: { dsx: 'tsx' } } },
      sidebar: [start!, ...packages, { label: 'The project', items: others }],
    }),
  ],
});
