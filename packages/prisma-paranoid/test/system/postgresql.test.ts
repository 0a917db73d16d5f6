import { useHost } from '../support/host.ts';
import '../suite/index.ts';
import '../suite/servers.ts';

useHost('postgresql', 7);
