import { useHost } from '../support/host.ts';
import '../suite/index.ts';
import '../suite/servers.ts';

useHost('mysql', 7);
