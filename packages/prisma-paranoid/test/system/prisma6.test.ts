import { useHost } from '../support/host.ts';
import '../suite/index.ts';

useHost('sqlite', 6, { stacked: true });
