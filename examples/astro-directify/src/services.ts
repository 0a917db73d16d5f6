interface Service {
  name: string;
  uptime: number;
  isPublic: boolean;
  state: { kind: 'up' } | { kind: 'slow'; latency: number } | { kind: 'down'; since: string };
}

export const services: Service[] = [
  { name: 'API', uptime: 99.98, isPublic: true, state: { kind: 'up' } },
  { name: 'Billing', uptime: 99.9, isPublic: false, state: { kind: 'up' } },
  { name: 'Search', uptime: 99.2, isPublic: true, state: { kind: 'slow', latency: 840 } },
  { name: 'Mail', uptime: 97.4, isPublic: true, state: { kind: 'down', since: '09:12' } },
];

export const uptime = services.reduce((sum, service) => sum + service.uptime, 0) / services.length;
